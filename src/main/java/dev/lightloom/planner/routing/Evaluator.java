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

    private final IgpDelays delays;

    private final Forecast forecast;
    private final Tally tally;

    private boolean rerouted;
    private boolean primed;
    private boolean repairsMoved;

    private long keeps;

    public Evaluator(Layout layout, Precision precision) {
        this(layout, precision, Approach.STEPWISE);
    }

    public Evaluator(Layout layout, Precision precision, Approach approach) {
        this.approach = approach;
        this.layout = layout;
        paths = new ShortestPaths(layout);

        scenarios = new Scenarios(layout, precision != Precision.RESTORATION);
        Headroom headroom = new Headroom(layout);
        delays = new IgpDelays(layout, paths);
        replays = new Replays(layout, paths, headroom, precision == Precision.EXACT);
        forecast = new Forecast(layout, scenarios);
        tally = new Tally(layout, scenarios, headroom, forecast);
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
        tally.assign(other.tally);
        replays.layoutChanged();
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
        scenarios.cover();
        if (rerouted) {
            scenarios.markAll();
            replays.loadWithoutFailure(tally.base());
        } else {
            scenarios.markTouched();
            tally.base().assign(tally.keptBase());
        }
        boolean foresees =
                limit != REJECTED && approach != Approach.STEPWISE && (rerouted || approach != Approach.AT_ONCE);
        tally.start(goal, rerouted, foresees);
        if (foresees && !survivesTheLikeliest(limit, certainFaults)) {
            return REJECTED;
        }
        if (foresees && rerouted && approach == Approach.SKIM) {
            tally.guess();
            return tally.score(0);
        }
        if (rerouted && (limit == REJECTED || approach == Approach.AT_ONCE)) {
            replays.runAll(scenarios.inOrder, tally.base());
            tally.stopForeseeing();
        }
        return survivesTheRest(limit, certainFaults) ? tally.score(0) : REJECTED;
    }

    /**
     * Replays the scenarios that are likeliest to have faults, and those on which the forecast hangs. Under TI-LFA the former
     * come last: their repairs are dear to compute, and most moves lose on price anyway.
     */
    private boolean survivesTheLikeliest(double limit, int certainFaults) {
        Iterator<Scenario> suspects =
                rerouted ? scenarios.suspects(Suspects.cuts(layout, paths)).iterator() : Collections.emptyIterator();
        boolean trustsAPass = rerouted && approach != Approach.FORECAST;
        while (tally.score(certainFaults) - tally.doubt() <= limit) {
            boolean weighs = layout.network().usesSegments() || !suspects.hasNext();
            Scenario next = weighs && !(trustsAPass && tally.score(certainFaults) + forecast.risk() <= limit)
                    ? forecast.mostTelling()
                    : null;
            if (next == null && !suspects.hasNext()) {
                return true;
            }
            next = next == null ? suspects.next() : next;
            if (next.isAwaited()) {
                include(next);
                tally.work += 2L * layout.slotsInUse();
            }
        }
        return false;
    }

    private boolean survivesTheRest(double limit, int certainFaults) {
        for (Scenario scenario : scenarios.inOrder) {
            if (scenario.isAwaited()) {
                if (tally.score(certainFaults) - tally.doubt() > limit) {
                    return false;
                }
                include(scenario);
            }
        }
        tally.settle();
        return tally.score(0) <= limit;
    }

    /** Replays a scenario, unless that has been done, and raises the needs to its loads. */
    private void include(Scenario scenario) {
        if (!scenario.replayed) {
            replays.run(scenario, tally.base(), null);
        }
        tally.include(scenario);
    }

    /** Accepts the move that was just scored. */
    public void keep() {
        for (Scenario scenario : scenarios.inOrder) {
            scenario.keep();
        }
        tally.keep();
        if (rerouted && keeps++ % KEEPS_BETWEEN_SORTS == 0) {
            tally.sortScenarios();
        }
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
        tally.undo();
    }

    /** The capacity that the link needs, headroom included, in either direction and any state of the promise. */
    public double needGbps(int link) {
        return tally.needGbps(link);
    }

    /** A failure in one of its two states. */
    public record Peak(int failure, boolean repairing) {}

    /** When a link of the kept layout has its need; empty if that is with nothing failed. */
    public Optional<Peak> sizedBy(int link) {
        return Optional.ofNullable(tally.sizedBy(link)).map(scenario -> new Peak(scenario.failure, scenario.repairing));
    }

    /** The load on an arc of the kept layout with nothing failed. */
    public double normalGbps(int arc) {
        return tally.keptBase().most(arc);
    }

    public int faults() {
        return tally.faults();
    }

    /** The faults that the guarantee does not allow. */
    public int breaches() {
        return layout.network().promise().strict() ? tally.faults() : 0;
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
                replays.run(scenario, tally.keptBase(), faults);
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
        return replays.work() + delays.work() + tally.work;
    }
}
