package dev.lightloom.planner.routing;

import dev.lightloom.inventory.Design;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Replays the forwarding model on a layout: how much each link must carry, and where traffic comes to harm.
 *
 * <p>Change the layout, call {@link #route} and {@link #score}, and then {@link #keep} or {@link #undo}. Results are cached by
 * scenario, so a new route or alternate replays only the few failures that see it. A link's need only rises as
 * scenarios are replayed, so the score so far is a lower bound, and a losing move is left as soon as it passes the limit.
 */
public final class Evaluator {
    public static final double REJECTED = Double.POSITIVE_INFINITY;

    private static final int KEEPS_BETWEEN_SORTS = 8;

    public enum Precision {
        /** Loads equal the verifier's. */
        EXACT,
        /** Loads may be higher where a router has several ways to repair. */
        SAFE
    }

    private final Layout layout;
    private final ShortestPaths paths;
    private final Outage outage;
    private final Scenarios scenarios;
    private final ScenarioReplay replay;
    private final double[] linkScores;
    /** How much the kept layout's score still rose after each scenario. */
    private final double[] stillToCome;

    private Totals totals;
    private Totals kept;
    private Objective objective = Objective.NONE;
    private boolean rerouted;
    private boolean primed;
    private double caution;
    private long keeps;
    private long overhead;

    /** What all scenarios add up to. */
    private static final class Totals {
        final double[] base;
        final double[] need;
        final @Nullable Scenario[] sizedBy;
        int faults;

        Totals(int links) {
            base = new double[2 * links];
            need = new double[links];
            sizedBy = new Scenario[links];
        }
    }

    public Evaluator(Layout layout, Precision precision) {
        this.layout = layout;
        paths = new ShortestPaths(layout);
        outage = new Outage(layout);
        scenarios = new Scenarios(layout, outage);
        replay = new ScenarioReplay(layout, paths, outage, precision == Precision.EXACT);
        totals = new Totals(layout.capacity());
        kept = new Totals(layout.capacity());
        linkScores = new double[layout.capacity()];
        stillToCome = new double[scenarios.inOrder.length];
    }

    /** An exact evaluator that has evaluated and kept the layout, or empty if its routers are not all connected. */
    public static Optional<Evaluator> of(Layout layout) {
        Evaluator evaluator = new Evaluator(layout, Precision.EXACT);
        if (evaluator.evaluate(Objective.NONE, REJECTED) == REJECTED) {
            return Optional.empty();
        }
        evaluator.keep();
        return Optional.of(evaluator);
    }

    public Layout layout() {
        return layout;
    }

    public ShortestPaths paths() {
        return paths;
    }

    /**
     * Also gives up on a move when this share of what the remaining scenarios added to the kept layout's score would
     * take it past the limit. That is a guess: it may turn down a good move, but never changes the score of a finished one.
     */
    public void anticipate(double share) {
        caution = share;
    }

    /** {@link #route}, then {@link #score}. */
    public double evaluate(Objective goal, double limit) {
        return route() ? score(goal, limit, 0) : REJECTED;
    }

    /** Brings the shortest paths up to date, and returns whether all routers are connected. */
    public boolean route() {
        rerouted = !primed;
        for (int i = 0; i < layout.changeCount() && !rerouted; i++) {
            rerouted = !layout.before(layout.changedLink(i)).routesLike(layout.now(layout.changedLink(i)));
        }
        return !rerouted || paths.update();
    }

    /**
     * The layout's score, or {@link #REJECTED} if that is above the limit; then only {@link #undo} may follow.
     *
     * @param certainFaults how many faults the caller knows that there are at least
     */
    public double score(Objective goal, double limit, int certainFaults) {
        objective = goal;
        overhead += 12L * layout.slotsInUse() + scenarios.inOrder.length;
        if (rerouted) {
            scenarios.markAll();
            replay.loadWithoutFailure(totals.base);
        } else {
            scenarios.markTouched();
            System.arraycopy(kept.base, 0, totals.base, 0, totals.base.length);
        }
        double links = startFromFreshScenarios();
        for (int i = 0; i < scenarios.inOrder.length; i++) {
            Scenario scenario = scenarios.inOrder[i];
            if (scenario.stale) {
                double expected = rerouted ? caution * stillToCome[i] : 0;
                if (links + expected + goal.faultPrice() * Math.max(certainFaults, faults()) > limit) {
                    return REJECTED;
                }
                replay.run(scenario, totals.base, null);
                links += include(scenario);
                totals.faults += scenario.result.faults;
            }
        }
        double score = links + goal.faultPrice() * faults();
        return score > limit ? REJECTED : score;
    }

    /** Totals the state with nothing failed and every scenario that is still valid. */
    private double startFromFreshScenarios() {
        totals.faults = 0;
        for (Scenario scenario : scenarios.inOrder) {
            if (!scenario.stale) {
                totals.faults += scenario.result.faults;
            }
        }
        double sum = 0;
        for (int link = 0; link < layout.slotsInUse(); link++) {
            Scenario sizer = kept.sizedBy[link];
            if (rerouted || (sizer != null && sizer.stale)) {
                findNeed(link);
            } else {
                totals.need[link] = kept.need[link];
                totals.sizedBy[link] = sizer;
            }
            linkScores[link] = layout.exists(link) ? objective.link(link, totals.need[link]) : 0;
            sum += linkScores[link];
        }
        return sum;
    }

    private void findNeed(int link) {
        totals.need[link] = Math.max(totals.base[2 * link], totals.base[2 * link + 1]);
        totals.sizedBy[link] = null;
        for (int i = 0; i < scenarios.inOrder.length && !rerouted; i++) {
            Scenario scenario = scenarios.inOrder[i];
            if (!scenario.stale && scenario.result.gbps(link) > totals.need[link]) {
                totals.need[link] = scenario.result.gbps(link);
                totals.sizedBy[link] = scenario;
            }
        }
        overhead += rerouted ? 0 : scenarios.inOrder.length;
    }

    /** Raises the needs to this scenario's loads, and returns how much that adds to the score. */
    private double include(Scenario scenario) {
        double rise = 0;
        double[] gbps = scenario.result.gbps;
        for (int link = 0; link < gbps.length && !scenario.result.idle; link++) {
            if (gbps[link] > totals.need[link] && layout.exists(link)) {
                totals.need[link] = gbps[link];
                totals.sizedBy[link] = scenario;
                double score = objective.link(link, gbps[link]);
                rise += score - linkScores[link];
                linkScores[link] = score;
            }
        }
        return rise;
    }

    /** Accepts the move that was just scored. */
    public void keep() {
        for (Scenario scenario : scenarios.inOrder) {
            scenario.keep();
        }
        if (rerouted && keeps++ % KEEPS_BETWEEN_SORTS == 0) {
            scenarios.sortBy(totals.sizedBy);
            measureWhatIsStillToCome();
        }
        Totals accepted = totals;
        totals = kept;
        kept = accepted;
        restoreTotals();
        paths.keep();
        layout.keep();
        primed = true;
    }

    private void measureWhatIsStillToCome() {
        for (int link = 0; link < layout.slotsInUse(); link++) {
            findNeed(link);
            linkScores[link] = layout.exists(link) ? objective.link(link, totals.need[link]) : 0;
        }
        for (int i = 0; i < stillToCome.length; i++) {
            stillToCome[i] = include(scenarios.inOrder[i]);
        }
        for (int i = stillToCome.length - 2; i >= 0; i--) {
            stillToCome[i] += stillToCome[i + 1];
        }
    }

    /** Takes back the move, scored or not. */
    public void undo() {
        for (Scenario scenario : scenarios.inOrder) {
            scenario.undo();
        }
        paths.undo();
        layout.undo();
        restoreTotals();
    }

    private void restoreTotals() {
        System.arraycopy(kept.need, 0, totals.need, 0, layout.slotsInUse());
        totals.faults = kept.faults;
    }

    /** The most that the link carries in either direction, in any state of the promise. */
    public double needGbps(int link) {
        return totals.need[link];
    }

    /** The load on an arc of the kept layout with nothing failed. */
    public double normalGbps(int arc) {
        return kept.base[arc];
    }

    public int faults() {
        return totals.faults;
    }

    /** The faults that the guarantee does not allow. */
    public int breaches() {
        return layout.network().design().guarantee() == Design.Guarantee.STRICT ? totals.faults : 0;
    }

    /** A failed arc that is involved in a fault, looking from a place given by any non-negative number; or -1. */
    public int culprit(int from) {
        for (int i = 0; i < scenarios.inOrder.length && faults() > 0; i++) {
            int arc =
                    scenarios.inOrder[(from % scenarios.inOrder.length + i) % scenarios.inOrder.length].result.culprit;
            if (arc >= 0) {
                return arc;
            }
        }
        return -1;
    }

    /** Every fault of the kept layout, by failure. */
    public List<Fault> listFaults() {
        List<Fault> faults = new ArrayList<>();
        for (Scenario scenario : scenarios.inOrder) {
            if (scenario.result.culprit >= 0) {
                replay.run(scenario, kept.base, faults);
                scenario.undo();
            }
        }
        faults.sort(Comparator.comparingInt(Fault::failure)
                .thenComparingInt(Fault::router)
                .thenComparingInt(Fault::destination));
        return faults;
    }

    /** Roughly how many arcs have been looked at. Effort is counted in these steps, so that no result depends on a clock. */
    public long work() {
        return replay.work() + overhead;
    }
}
