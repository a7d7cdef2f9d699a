package dev.lightloom.planner.protection.rsvp;

import static dev.lightloom.planner.model.Arcs.backward;
import static dev.lightloom.planner.model.Arcs.forward;

import dev.lightloom.inventory.Promise;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** What each arc carries with nothing failed, and how each failure changes that: while it is repaired, and afterwards. */
public final class ArcLoads {
    /** The changes in one state, for whole demands. */
    static final class Changes {
        private final double[][] gbps;
        private final double[] worstGbps;
        private final boolean[] stale;

        Changes(int arcs, int failures) {
            gbps = new double[arcs][failures];
            worstGbps = new double[arcs];
            stale = new boolean[arcs];
        }

        void add(int arc, int failure, double added) {
            double before = gbps[arc][failure];
            gbps[arc][failure] += added;
            if (added >= 0) {
                worstGbps[arc] = Math.max(worstGbps[arc], before + added);
            } else if (before >= worstGbps[arc]) {
                stale[arc] = true;
            }
        }

        void add(int[] arcs, int failure, double added) {
            for (int arc : arcs) {
                add(arc, failure, added);
            }
        }

        double worstGbps(int arc) {
            if (stale[arc]) {
                double worst = 0;
                for (double change : gbps[arc]) {
                    worst = change > worst ? change : worst;
                }
                worstGbps[arc] = worst;
                stale[arc] = false;
            }
            return worstGbps[arc];
        }

        int worstFailure(int arc) {
            return IntStream.range(0, gbps[arc].length)
                    .boxed()
                    .max(Comparator.comparingDouble(failure -> gbps[arc][failure]))
                    .orElseThrow();
        }
    }

    final Changes repairing;
    final Changes converged;
    private final double share;
    private final double[] normalGbps;

    ArcLoads(TeTopology topology) {
        Promise promise = topology.network().promise();
        share = promise.repairedFraction();
        normalGbps = new double[topology.layout().arcSlots()];
        repairing = new Changes(normalGbps.length, topology.failureCount());
        converged = new Changes(normalGbps.length, promise.restoreAll() ? topology.failureCount() : 0);
    }

    void addNormal(int arc, double gbps) {
        normalGbps[arc] += gbps;
    }

    /** The part of each demand that is repaired. */
    public double share() {
        return share;
    }

    public double normalGbps(int arc) {
        return normalGbps[arc];
    }

    public double repairingGbps(int arc, int failure) {
        return share * (normalGbps[arc] + repairing.gbps[arc][failure]);
    }

    /** The most before the IGP has converged, which is all that bypasses have a say in. */
    double peakGbps(int arc) {
        return Math.max(normalGbps[arc], share * (normalGbps[arc] + repairing.worstGbps(arc)));
    }

    /** The most in any state of the promise. */
    double needGbps(int arc) {
        return Math.max(peakGbps(arc), normalGbps[arc] + converged.worstGbps(arc));
    }

    /** The direction of a link that needs more. */
    int busierArc(int link) {
        return needGbps(forward(link)) >= needGbps(backward(link)) ? forward(link) : backward(link);
    }

    public double workingGbps() {
        return Arrays.stream(normalGbps).sum();
    }

    /** The capacity that only repairs need, summed over both directions of every link. */
    public double spareGbps() {
        return IntStream.range(0, normalGbps.length)
                .mapToDouble(arc -> peakGbps(arc) - normalGbps[arc])
                .sum();
    }
}
