package dev.lightloom.planner.weights;

import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.planner.weights.search.WeightProblem;
import dev.lightloom.support.Progress;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Brings a layout back within the promise and the limits on weights by changing as few weights as it can. */
final class WeightRepair {
    /** Many short chains find a small change sooner than one long chain, which wanders. */
    private static final int CHAINS = 8;

    private WeightRepair() {}

    /** The repaired layout, or the nearest miss. */
    static Layout of(Layout layout, Ledger limits, Progress progress) {
        WeightProblem problem = new WeightProblem(layout, link -> false);
        WeightTask task = new WeightTask(
                problem,
                limits,
                Double.POSITIVE_INFINITY,
                problem.weightsOf(layout),
                layout.links().toArray());
        Candidate start = Candidate.of(task, layout, task.anchor());
        if (start.feasible() || !problem.hasFreeLinks()) {
            return start.layout();
        }
        progress.report("Repairing weights", 0);
        long work = WeightDesign.loadedWork(task, layout.network());
        Candidate best =
                Candidate.best(Stream.concat(Stream.of(start), search(task, start.layout(), CHAINS, work / 2)));
        if (!best.feasible()) {
            // No small change will do. Design afresh, and then come as far back as the promise allows.
            Layout stated = Candidate.of(task, layout, problem.statedWeights()).layout();
            Layout afresh = new WeightDesign(stated, limits, link -> false)
                    .by(WeightMethod.SEARCH, progress)
                    .best()
                    .layout();
            best = Candidate.best(Stream.concat(Stream.of(best), search(task, afresh, 2, work)));
        }
        return best.layout();
    }

    private static Stream<Candidate> search(WeightTask task, Layout from, int chains, long work) {
        return IntStream.range(0, chains)
                .parallel()
                .mapToObj(chain ->
                        LoadedSearch.run(task, from, work, task.problem().random(chain)))
                .toList()
                .stream();
    }
}
