package dev.lightloom.planner.routing;

import static dev.lightloom.planner.model.Arcs.backward;
import static dev.lightloom.planner.model.Arcs.forward;
import static java.util.Objects.requireNonNull;

import dev.lightloom.planner.model.Layout;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Guesses what links will need after a move, so that a few scenarios can tell its fate. A link is taken to need what it did in its
 * worst scenario that has not been replayed yet, shifted as its normal load has shifted. An error matters only where a link is near a
 * step in price, so the scenarios of those links are replayed first.
 */
final class Forecast {
    /** How many of a link's worst scenarios are known. */
    private static final int DEPTH = 3;

    /** How far off a need may be, beside its shift: in general, and at a router whose links have changed. */
    private static final double ERROR = 0.03;

    private static final double ERROR_NEARBY = 0.15;

    /** Set so that, of the moves that a full replay passes, over nine in ten are still found, with few others. */
    private static final double DOUBT = 0.7;

    /** Under TI-LFA few moves are free of faults, so a good one that is turned down is missed more. */
    private static final double DOUBT_UNDER_SEGMENTS = 1.3;

    private static final double RISK = 2;

    /** Most moves lose, and that shows soonest where a hoped-for gain fails to come. */
    private static final double LOSS_OVER_GAIN = 0.5;

    private final Layout layout;
    private final Scenarios scenarios;

    /** By link and rank: its worst scenarios in the kept layout, and its needs in them. */
    private final @Nullable Scenario[] worst;

    private final double[] worstGbps;
    private boolean ranked;

    /** By link: the rank that is forecast, or {@link #DEPTH} if there is none. */
    private final int[] rank;

    private final double[] shiftGbps;
    private final double[] errorGbps;

    /** By link: how much lower and higher its score is if the need is off by the whole error. */
    private final double[] gain;

    private final double[] loss;

    Forecast(Layout layout, Scenarios scenarios) {
        this.layout = layout;
        this.scenarios = scenarios;
        worst = new Scenario[DEPTH * layout.capacity()];
        worstGbps = new double[worst.length];
        rank = new int[layout.capacity()];
        shiftGbps = new double[rank.length];
        errorGbps = new double[rank.length];
        gain = new double[rank.length];
        loss = new double[rank.length];
    }

    /** Call it when a move has been kept. */
    void forget() {
        ranked = false;
    }

    void assign(Forecast other) {
        other.rank();
        for (int i = 0; i < worst.length; i++) {
            Scenario scenario = other.worst[i];
            worst[i] = scenario == null ? null : scenarios.like(scenario);
        }
        System.arraycopy(other.worstGbps, 0, worstGbps, 0, worstGbps.length);
        ranked = true;
    }

    /** Several forecasts may be assigned from this one at once. */
    private synchronized void rank() {
        if (ranked) {
            return;
        }
        ranked = true;
        Arrays.fill(worst, null);
        Arrays.fill(worstGbps, 0);
        for (Scenario scenario : scenarios.inOrder) {
            double[] gbps = scenario.result.gbps;
            for (int link = 0; link < gbps.length; link++) {
                int last = DEPTH * link + DEPTH - 1;
                for (int at = last; at > last - DEPTH && gbps[link] > worstGbps[at]; at--) {
                    if (at < last) {
                        worst[at + 1] = worst[at];
                        worstGbps[at + 1] = worstGbps[at];
                    }
                    worst[at] = scenario;
                    worstGbps[at] = gbps[link];
                }
            }
        }
    }

    /** Starts on the layout's move, before any scenario is replayed. */
    void begin(NormalLoads before, NormalLoads now) {
        rank();
        BitSet changedRouters = layout.routersAtChanges(link -> !layout.survived(link)
                || !layout.path(link).equals(layout.before(link).path()));
        for (int link = 0; link < layout.slotsInUse(); link++) {
            clear(link);
            rank[link] = layout.survived(link) ? 0 : DEPTH;
            double out = now.most(forward(link)) - before.most(forward(link));
            double back = now.most(backward(link)) - before.most(backward(link));
            boolean nearby = changedRouters.get(layout.first(link)) || changedRouters.get(layout.second(link));
            shiftGbps[link] = Math.min(out, back);
            errorGbps[link] =
                    (nearby ? ERROR_NEARBY : ERROR) * worstGbps[DEPTH * link] + Math.max(Math.abs(out), Math.abs(back));
        }
    }

    /** Drops the forecast for a link whose need is known. */
    void clear(int link) {
        rank[link] = DEPTH;
        gain[link] = 0;
        loss[link] = 0;
    }

    /** Passes over the link's scenarios that have been counted, and returns whether there were any. */
    boolean advance(int link) {
        int from = rank[link];
        for (Scenario next = awaited(link); next != null && next.included; next = awaited(link)) {
            rank[link]++;
        }
        return rank[link] > from;
    }

    private @Nullable Scenario awaited(int link) {
        return rank[link] < DEPTH ? worst[DEPTH * link + rank[link]] : null;
    }

    double gbps(int link) {
        return awaited(link) == null ? 0 : worstGbps[DEPTH * link + rank[link]] + shiftGbps[link];
    }

    /** A need below this changes nothing that is forecast. */
    double leastGbps(int link) {
        return gbps(link) - errorGbps[link];
    }

    /** The link's score at its forecast, given a need that is certain. */
    double score(Objective objective, int link, double certainGbps) {
        Scenario awaited = awaited(link);
        double gbps = gbps(link);
        double score = objective.link(link, Math.max(certainGbps, gbps));
        boolean open = awaited != null && awaited.stale;
        gain[link] =
                open && gbps > certainGbps ? score - objective.link(link, Math.max(certainGbps, leastGbps(link))) : 0;
        loss[link] =
                open && gbps + errorGbps[link] > certainGbps ? objective.link(link, gbps + errorGbps[link]) - score : 0;
        return score;
    }

    /** How much too high the forecast of all scores may be. */
    double doubt() {
        return (layout.network().usesSegments() ? DOUBT_UNDER_SEGMENTS : DOUBT) * spread(gain);
    }

    /** How much too low. */
    double risk() {
        return RISK * spread(loss);
    }

    /** The links' errors are taken to be independent. */
    private double spread(double[] errors) {
        double squares = 0;
        for (int link = 0; link < layout.slotsInUse(); link++) {
            squares += errors[link] * errors[link];
        }
        return Math.sqrt(squares);
    }

    /** The scenario on which the most depends; null if nothing does. */
    @Nullable
    Scenario mostTelling() {
        Scenario best = null;
        for (int link = 0; link < layout.slotsInUse(); link++) {
            if (gain[link] + loss[link] > 0) {
                Scenario awaited = requireNonNull(awaited(link));
                awaited.stake += gain[link] + LOSS_OVER_GAIN * loss[link];
                best = best == null || awaited.stake > best.stake ? awaited : best;
            }
        }
        for (int link = 0; link < layout.slotsInUse(); link++) {
            if (gain[link] + loss[link] > 0) {
                requireNonNull(awaited(link)).stake = 0;
            }
        }
        return best;
    }
}
