package dev.lightloom.planner.routing;

import dev.lightloom.plan.Unprotected;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Slot;
import dev.lightloom.planner.model.UnprotectedList;
import dev.lightloom.planner.resources.Headroom;
import dev.lightloom.planner.resources.SizedLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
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
        SAFE,
        /** Local repair is not replayed at all. */
        RESTORATION
    }

    /** How a move's scenarios are worked through. */
    public enum Approach {
        /** One by one, until the move is certain to lose. */
        STEPWISE,
        /** All at once on several cores, for moves that are expected to pass. */
        AT_ONCE,
        /** Until it is {@link Forecast forecast} to lose. That may turn down a good move, but never changes the score of a finished one. */
        FORECAST,
        /** Until it is forecast to lose or to pass. The score is then a guess, and the move must be undone. */
        SKIM
    }

    private final Layout layout;
    private final ShortestPaths paths;

    private final Scenarios scenarios;
    private final Replays replays;
    private final Approach approach;
    private final Headroom headroom;
    private final IgpDelays delays;
    private final double[] linkScores;
    private final Forecast forecast;
    private final int[] unsettled;
    private int unsettledCount;

    private Totals totals;
    private Totals kept;
    private Objective objective = Objective.NONE;
    private boolean rerouted;
    private boolean primed;
    private boolean repairsMoved;
    private boolean foresees;

    /** The sum of the links' scores so far. */
    private double links;

    private long keeps;
    private long overhead;

    /** What all scenarios add up to. */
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

    public Evaluator(Layout layout, Precision precision) {
        this(layout, precision, Approach.STEPWISE);
    }

    public Evaluator(Layout layout, Precision precision, Approach approach) {
        this.approach = approach;
        this.layout = layout;
        paths = new ShortestPaths(layout);

        scenarios = new Scenarios(layout, precision != Precision.RESTORATION);
        headroom = new Headroom(layout);
        delays = new IgpDelays(layout, paths);
        replays = new Replays(layout, paths, headroom, precision == Precision.EXACT);
        totals = new Totals(layout);
        kept = new Totals(layout);
        linkScores = new double[layout.capacity()];
        unsettled = new int[layout.capacity()];
        forecast = new Forecast(layout, scenarios);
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

    /** Of the layout as it was last routed. */
    public IgpDelays delays() {
        return delays;
    }

    /** Takes over another's layout and all that is known of it. Neither may have a move under way. */
    public void assign(Evaluator other) {
        layout.assign(other.layout);
        layout.keep();
        paths.assign(other.paths);
        delays.assign(other.delays);
        scenarios.assign(other.scenarios);
        forecast.assign(other.forecast);
        replays.layoutChanged();
        kept.base.assign(other.kept.base);
        kept.faults = other.kept.faults;
        System.arraycopy(other.kept.need, 0, kept.need, 0, kept.need.length);
        for (int link = 0; link < kept.sizedBy.length; link++) {
            Scenario sizer = other.kept.sizedBy[link];
            kept.sizedBy[link] = sizer == null ? null : scenarios.like(sizer);
        }
        restoreTotals();
        primed = true;
    }

    /** {@link #route}, then {@link #score}. */
    public double evaluate(Objective goal, double limit) {
        return route() ? score(goal, limit, 0) : REJECTED;
    }

    /** Brings the shortest paths up to date, and returns whether all routers are connected. */
    public boolean route() {
        rerouted = !primed;
        boolean relaid = false;
        for (int i = 0; i < layout.changeCount() && !rerouted; i++) {
            Slot before = layout.before(layout.changedLink(i));
            rerouted = !before.routesLike(layout.now(layout.changedLink(i)));
            relaid |= !Objects.equals(
                    before.path(), layout.now(layout.changedLink(i)).path());
        }
        delays.moved(rerouted || relaid);
        repairsMoved |= rerouted || relaid;
        if (repairsMoved) {
            replays.layoutChanged();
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
        scenarios.cover();
        overhead += 12L * layout.slotsInUse() + scenarios.inOrder.length;
        if (rerouted) {
            scenarios.markAll();
            replays.loadWithoutFailure(totals.base);
        } else {
            scenarios.markTouched();
            totals.base.assign(kept.base);
        }
        foresees = limit != REJECTED && approach != Approach.STEPWISE && (rerouted || approach != Approach.AT_ONCE);
        if (foresees) {
            forecast.begin(kept.base, totals.base);
        }
        start();

        if (foresees) {
            if (!survivesTheLikeliest(limit, certainFaults)) {
                return REJECTED;
            }
            if (approach == Approach.SKIM && rerouted) {
                return skimmed();
            }
        }
        if (rerouted && (limit == REJECTED || approach == Approach.AT_ONCE)) {
            replays.runAll(scenarios.inOrder, totals.base);
            stopForeseeing();
        }
        for (Scenario scenario : scenarios.inOrder) {
            if (scenario.isAwaited()) {
                if (loses(limit + (foresees ? forecast.doubt() : 0), certainFaults)) {
                    return REJECTED;
                }
                include(scenario);
            }
        }
        settle();
        return loses(limit, 0) ? REJECTED : links + goal.faultPrice() * faults();
    }

    private boolean loses(double limit, int certainFaults) {
        return links + objective.faultPrice() * Math.max(certainFaults, faults()) > limit;
    }

    /** Replays the scenarios that are likeliest to have faults, and then those on which the forecast hangs. */
    private boolean survivesTheLikeliest(double limit, int certainFaults) {
        Iterator<Scenario> suspects =
                rerouted ? scenarios.suspects(Suspects.cuts(layout, paths)).iterator() : Collections.emptyIterator();
        while (!loses(limit + forecast.doubt(), certainFaults)) {
            Scenario next = suspects.hasNext()
                    ? suspects.next()
                    : approach != Approach.FORECAST && rerouted && !loses(limit - forecast.risk(), certainFaults)
                            ? null
                            : forecast.mostTelling();
            if (next == null) {
                return true;
            }
            if (next.isAwaited()) {
                include(next);
                overhead += 2L * layout.slotsInUse();
            }
        }
        return false;
    }

    private void stopForeseeing() {
        foresees = false;
        for (int i = 0; i < unsettledCount; i++) {
            rescore(unsettled[i]);
        }
    }

    /** Takes the forecast for the rest. */
    private double skimmed() {
        for (int link = 0; link < layout.slotsInUse(); link++) {
            totals.need[link] = Math.max(totals.need[link], forecast.gbps(link));
        }
        return links + objective.faultPrice() * faults();
    }

    /** Consults the valid scenarios, last because few moves get this far, and scores each link at what it turned out to need. */
    private void settle() {
        for (int i = 0; i < scenarios.inOrder.length && unsettledCount > 0; i++) {
            if (!scenarios.inOrder[i].stale && !scenarios.inOrder[i].isIdle()) {
                consult(scenarios.inOrder[i]);
            }
        }
        stopForeseeing();
    }

    /** Scores each link at its need if the scenario that sized it is still valid, and otherwise at its normal load. */
    private void start() {
        totals.faults = rerouted ? 0 : kept.faults;
        for (int i = 0; i < scenarios.inOrder.length && !rerouted; i++) {
            totals.faults -= scenarios.inOrder[i].stale ? scenarios.inOrder[i].result.faults : 0;
        }
        unsettledCount = 0;
        links = 0;
        for (int link = 0; link < layout.slotsInUse(); link++) {
            Scenario sizer = kept.sizedBy[link];
            if (rerouted || (sizer != null && sizer.stale)) {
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
    }

    /** Raises the needs of the links that lost their sizing scenario to the loads of one that is still valid. */
    private void consult(Scenario scenario) {
        for (int i = 0; i < unsettledCount; i++) {
            int link = unsettled[i];
            if (scenario.result.gbps(link) > totals.need[link]) {
                totals.need[link] = scenario.result.gbps(link);
                totals.sizedBy[link] = scenario;
            }
        }
        overhead += unsettledCount / 2;
    }

    /** Replays a scenario, unless that has been done, and raises the needs to its loads. */
    private void include(Scenario scenario) {
        if (!scenario.replayed) {
            replays.run(scenario, totals.base, null);
        }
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

    private void rescore(int link) {
        double score = !layout.exists(link)
                ? 0
                : foresees
                        ? forecast.score(objective, link, totals.need[link])
                        : objective.link(link, totals.need[link]);
        links += score - linkScores[link];
        linkScores[link] = score;
    }

    /** Accepts the move that was just scored. */
    public void keep() {
        for (Scenario scenario : scenarios.inOrder) {
            scenario.keep();
        }
        if (rerouted && keeps++ % KEEPS_BETWEEN_SORTS == 0) {
            scenarios.sortBy(totals.sizedBy);
        }
        forecast.forget();
        Totals accepted = totals;
        totals = kept;
        kept = accepted;
        restoreTotals();
        paths.keep();
        delays.keep();
        layout.keep();
        primed = true;
        repairsMoved = false;
    }

    /** Takes back the move, scored or not. */
    public void undo() {
        for (Scenario scenario : scenarios.inOrder) {
            scenario.undo();
        }
        paths.undo();
        delays.moved(false);
        if (repairsMoved) {
            replays.layoutChanged();
        }
        repairsMoved = false;
        layout.undo();
        restoreTotals();
    }

    private void restoreTotals() {
        System.arraycopy(kept.need, 0, totals.need, 0, layout.slotsInUse());
        totals.faults = kept.faults;
    }

    /** The capacity that the link needs, headroom included, in either direction and any state of the promise. */
    public double needGbps(int link) {
        return totals.need[link];
    }

    /** A failure in one of its two states. */
    public record Peak(int failure, boolean repairing) {}

    /** When a link of the kept layout has its need; empty if that is with nothing failed. */
    public Optional<Peak> sizedBy(int link) {
        return Optional.ofNullable(kept.sizedBy[link]).map(scenario -> new Peak(scenario.failure, scenario.repairing));
    }

    /** The load on an arc of the kept layout with nothing failed. */
    public double normalGbps(int arc) {
        return kept.base.most(arc);
    }

    public int faults() {
        return totals.faults;
    }

    /** The faults that the guarantee does not allow. */
    public int breaches() {
        return layout.network().promise().strict() ? totals.faults : 0;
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
                replays.run(scenario, kept.base, faults);
                scenario.undo();
            }
        }
        faults.sort(Comparator.comparingInt(Fault::failure)
                .thenComparingInt(Fault::router)
                .thenComparingInt(Fault::destination));
        return faults;
    }

    /** The kept layout, with each link sized for its need and with what it leaves unprotected. */
    public Draft draft() {
        return new SizedLayout(layout, this::needGbps).draft().withUnprotected(unprotected());
    }

    public List<Unprotected> unprotected() {
        UnprotectedList list = new UnprotectedList(layout);
        for (Fault fault : listFaults()) {
            if (fault.kind() == Fault.Kind.DROP || fault.kind() == Fault.Kind.LOOP) {
                list.add(
                        fault.failure(),
                        fault.router(),
                        layout.network().traffic().name(fault.destination()));
            }
        }
        return list.entries();
    }

    /** Roughly how many arcs have been looked at. Effort is counted in these steps, so that no result depends on a clock. */
    public long work() {
        return replays.work() + delays.work() + overhead;
    }
}
