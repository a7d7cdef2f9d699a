package dev.lightloom.planner.weights;

import dev.lightloom.planner.weights.search.CoverageSearch;
import dev.lightloom.planner.weights.search.WeightProblem;
import dev.lightloom.support.Progress;
import org.jspecify.annotations.Nullable;

/** A way to propose weights by coverage alone. The exact evaluator then holds them to the promise. */
@FunctionalInterface
public interface WeightMethod {
    WeightMethod SEARCH =
            (problem, start, progress) -> new Proposal(CoverageSearch.run(problem, start, progress), null);

    /** Only an exact method says whether it proved them {@code optimal}: that no allowed weights cover more pairs. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Proposal(int[] weights, @Nullable Boolean optimal) {}

    Proposal propose(WeightProblem problem, int[] start, Progress progress);
}
