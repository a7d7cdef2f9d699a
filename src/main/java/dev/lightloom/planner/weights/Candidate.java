package dev.lightloom.planner.weights;

import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.weights.protection.AlternateSearch;
import dev.lightloom.planner.weights.protection.Fit;
import dev.lightloom.planner.weights.protection.Losses;
import dev.lightloom.planner.weights.search.Weighting;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * A layout with its weights and alternates settled, and how good it is.
 *
 * @param excess how far it is beyond the limits on changes and stretch
 * @param disturbed how many deployed weights it changes
 * @param lostPairs pairs whose promised traffic may be lost
 * @param barePairs pairs without protection, whether they carry traffic or not
 * @param changes how many weights differ from the stated ones
 */
record Candidate(
        Layout layout,
        double excess,
        double violations,
        int disturbed,
        double exposedGbps,
        int lostPairs,
        int barePairs,
        double cost,
        int changes) {
    private static final double GBPS_RESOLUTION = 1e-6;

    static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(Candidate::excess)
            .thenComparingDouble(Candidate::violations)
            .thenComparingInt(Candidate::disturbed)
            .thenComparingLong(candidate -> Math.round(candidate.exposedGbps() / GBPS_RESOLUTION))
            .thenComparingInt(Candidate::lostPairs)
            .thenComparingInt(Candidate::barePairs)
            .thenComparingDouble(Candidate::cost)
            .thenComparingInt(Candidate::changes);

    /** A copy of the layout with these weights, and the best alternates for them. */
    static Candidate of(Task task, Layout from, int[] weights) {
        Layout layout = from.copy(from.slotsInUse());
        layout.links().forEach(link -> layout.setWeight(link, weights[link]));
        Evaluator evaluator = Evaluator.of(layout).orElseThrow();
        AlternateSearch.improve(evaluator, task.limits());
        Losses losses = new Losses(evaluator);
        Fit fit = new Fit(evaluator, task.limits()).measure();
        Weighting weighting = new Weighting(task.problem(), weights);
        return new Candidate(
                layout,
                weighting.excess(),
                fit.violations(),
                task.disturbed(weighting),
                losses.exposedGbps(),
                losses.pairs(),
                weighting.barePairs(),
                fit.cost(),
                weighting.changes());
    }

    static Candidate best(Stream<Candidate> candidates) {
        return candidates.min(BEST_FIRST).orElseThrow();
    }

    boolean flawless() {
        return feasible() && lostPairs == 0 && barePairs == 0;
    }

    boolean feasible() {
        return excess == 0 && violations == 0;
    }
}
