package dev.lightloom.planner.weights;

import dev.lightloom.planner.weights.protection.Fit;
import dev.lightloom.planner.weights.search.WeightProblem;
import dev.lightloom.planner.weights.search.Weighting;
import java.util.Arrays;

/**
 * What one search for weights is asked.
 *
 * @param anchor the weights from which no link should stray without a gain
 * @param held the links that carry live traffic at their anchor weight: as few as possible of them change
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Task(WeightProblem problem, Fit.Limits limits, int[] anchor, int[] held) {
    int disturbed(Weighting weighting) {
        return (int) Arrays.stream(held)
                .filter(link -> weighting.weight(link) != anchor[link])
                .count();
    }

    /** Whether the aim is the smallest change that keeps the promise, rather than the most protection. */
    boolean sparing() {
        return held.length > 0;
    }

    Task withCostLimit(double cost) {
        return new Task(problem, new Fit.Limits(limits.budgets(), cost), anchor, held);
    }
}
