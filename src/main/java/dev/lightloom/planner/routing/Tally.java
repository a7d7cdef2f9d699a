package dev.lightloom.planner.routing;

import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.resources.Headroom;
import org.jspecify.annotations.Nullable;

/** What the scenarios add up to: each link's need, and the faults. While a move is scored, it also has the links' score so far. */
final class Tally {
    private static final class Totals {
        final NormalLoads base;
        final double[] need;
        final @Nullable Scenario[] sizedBy;
        int faults;

        Totals(Layout layout) {
            base = new NormalLoads(layout);
            need = new double[layout.capacity()];
            sizedBy = new Scenario[layout.capacity()];
        }
    }

    private final Layout layout;
    private final Scenarios scenarios;
    private final Headroom headroom;
    private final Forecast forecast;
    private final double[] linkScores;

    /** The links that have lost the scenario that sized them. */
    private final int[] unsettled;

    private int unsettledCount;
    private Totals totals;
    private Totals kept;
    private Objective objective = Objective.NONE;
    private boolean foresees;
    private double sum;
    long work;

    Tally(Layout layout, Scenarios scenarios, Headroom headroom, Forecast forecast) {
        this.layout = layout;
        this.scenarios = scenarios;
        this.headroom = headroom;
        this.forecast = forecast;
        totals = new Totals(layout);
        kept = new Totals(layout);
        linkScores = new double[layout.capacity()];
        unsettled = new int[layout.capacity()];
    }

    /** The loads with nothing failed. They must be set before the {@link #start} of each move. */
    NormalLoads base() {
        return totals.base;
    }

    NormalLoads keptBase() {
        return kept.base;
    }

    double needGbps(int link) {
        return totals.need[link];
    }

    /** In the kept layout; null if that is with nothing failed. */
    @Nullable
    Scenario sizedBy(int link) {
        return kept.sizedBy[link];
    }

    int faults() {
        return totals.faults;
    }

    /** It only rises as scenarios are included, but for what is forecast. */
    double score(int certainFaults) {
        return sum + objective.faultPrice() * Math.max(certainFaults, totals.faults);
    }

    /** How much too high that may be. */
    double doubt() {
        return foresees ? forecast.doubt() : 0;
    }

    /** Scores each link at its need if the scenario that sized it is still valid, and otherwise at its normal load or its forecast. */
    void start(Objective goal, boolean allStale, boolean withForecast) {
        objective = goal;
        foresees = withForecast;
        if (foresees) {
            forecast.begin(kept.base, totals.base);
        }
        totals.faults = allStale ? 0 : kept.faults;
        for (int i = 0; i < scenarios.inOrder.length && !allStale; i++) {
            totals.faults -= scenarios.inOrder[i].stale ? scenarios.inOrder[i].result.faults : 0;
        }
        unsettledCount = 0;
        sum = 0;
        for (int link = 0; link < layout.slotsInUse(); link++) {
            Scenario sizer = kept.sizedBy[link];
            if (allStale || (sizer != null && sizer.stale)) {
                totals.need[link] = totals.base.needGbps(link, headroom);
                totals.sizedBy[link] = null;
                unsettled[unsettledCount++] = link;
            } else {
                totals.need[link] = kept.need[link];
                totals.sizedBy[link] = sizer;
                forecast.clear(link);
            }
            linkScores[link] = 0;
            rescore(link);
        }
        work += 12L * layout.slotsInUse() + scenarios.inOrder.length;
    }

    /** Raises the needs to the loads of a scenario that has been replayed. */
    void include(Scenario scenario) {
        scenario.included = true;
        totals.faults += scenario.result.faults;
        for (int link = 0; link < layout.slotsInUse(); link++) {
            double gbps = scenario.result.gbps(link);
            boolean changed = foresees && forecast.advance(link);
            if (gbps > totals.need[link] && layout.exists(link)) {
                totals.need[link] = gbps;
                totals.sizedBy[link] = scenario;
                changed |= !foresees || gbps > forecast.leastGbps(link);
            }
            if (changed) {
                rescore(link);
            }
        }
    }

    /** Takes the forecast for the scenarios that are left. */
    void guess() {
        for (int link = 0; link < layout.slotsInUse(); link++) {
            totals.need[link] = Math.max(totals.need[link], forecast.gbps(link));
        }
    }

    /** Consults the valid scenarios, last because few moves get this far, and scores each link at what it turned out to need. */
    void settle() {
        for (int i = 0; i < scenarios.inOrder.length && unsettledCount > 0; i++) {
            if (!scenarios.inOrder[i].stale && !scenarios.inOrder[i].isIdle()) {
                consult(scenarios.inOrder[i]);
            }
        }
        stopForeseeing();
    }

    private void consult(Scenario scenario) {
        for (int i = 0; i < unsettledCount; i++) {
            int link = unsettled[i];
            if (scenario.result.gbps(link) > totals.need[link]) {
                totals.need[link] = scenario.result.gbps(link);
                totals.sizedBy[link] = scenario;
            }
        }
        work += unsettledCount / 2;
    }

    void stopForeseeing() {
        foresees = false;
        for (int i = 0; i < unsettledCount; i++) {
            rescore(unsettled[i]);
        }
    }

    private void rescore(int link) {
        double score = 0;
        if (layout.exists(link)) {
            score = foresees
                    ? forecast.score(objective, link, totals.need[link])
                    : objective.link(link, totals.need[link]);
        }
        sum += score - linkScores[link];
        linkScores[link] = score;
    }

    void sortScenarios() {
        scenarios.sortBy(kept.sizedBy);
    }

    void keep() {
        Totals accepted = totals;
        totals = kept;
        kept = accepted;
        forecast.forget();
        undo();
    }

    void undo() {
        System.arraycopy(kept.need, 0, totals.need, 0, layout.slotsInUse());
        totals.faults = kept.faults;
    }

    /** Takes over the kept totals of a layout that is the same. */
    void assign(Tally other) {
        forecast.assign(other.forecast);
        kept.base.assign(other.kept.base);
        kept.faults = other.kept.faults;
        System.arraycopy(other.kept.need, 0, kept.need, 0, kept.need.length);
        for (int link = 0; link < kept.sizedBy.length; link++) {
            Scenario sizer = other.kept.sizedBy[link];
            kept.sizedBy[link] = sizer == null ? null : scenarios.like(sizer);
        }
        undo();
    }
}
