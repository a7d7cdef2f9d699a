package dev.lightloom.planner.bypass;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What each arc carries with nothing failed, and how each failure changes that while it is being repaired. */
final class Loads {
    private final double share;
    private final double[] normalGbps;
    private final double[][] changeGbps;
    private final double[] worstChangeGbps;
    private final boolean[] stale;

    Loads(Backbone backbone) {
        share = backbone.network().design().repairedFraction();
        normalGbps = new double[backbone.arcCount()];
        changeGbps = new double[backbone.arcCount()][backbone.failureCount()];
        worstChangeGbps = new double[backbone.arcCount()];
        stale = new boolean[backbone.arcCount()];
    }

    void addNormal(int arc, double gbps) {
        normalGbps[arc] += gbps;
    }

    /** Rates are those of whole demands: the priority share is taken when loads are read. */
    void add(int arc, int failure, double gbps) {
        double before = changeGbps[arc][failure];
        changeGbps[arc][failure] += gbps;
        if (gbps >= 0) {
            worstChangeGbps[arc] = Math.max(worstChangeGbps[arc], before + gbps);
        } else if (before >= worstChangeGbps[arc]) {
            stale[arc] = true;
        }
    }

    double share() {
        return share;
    }

    double normalGbps(int arc) {
        return normalGbps[arc];
    }

    double repairingGbps(int arc, int failure) {
        return share * (normalGbps[arc] + changeGbps[arc][failure]);
    }

    double peakGbps(int arc) {
        if (stale[arc]) {
            double worst = 0;
            for (double change : changeGbps[arc]) {
                worst = change > worst ? change : worst;
            }
            worstChangeGbps[arc] = worst;
            stale[arc] = false;
        }
        return Math.max(normalGbps[arc], share * (normalGbps[arc] + worstChangeGbps[arc]));
    }

    double workingGbps() {
        return Arrays.stream(normalGbps).sum();
    }

    /** The capacity that only repairs need, summed over both directions of every link. */
    double spareGbps() {
        return IntStream.range(0, normalGbps.length)
                .mapToDouble(arc -> peakGbps(arc) - normalGbps[arc])
                .sum();
    }
}
