package dev.lightloom.planner.weights;

import dev.lightloom.planner.model.ActiveFailure;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.weights.coverage.PairCounts;
import dev.lightloom.planner.weights.search.WeightProblem;
import dev.lightloom.support.Progress;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the weights that protect most: first by coverage alone, and then, where that is not the whole story, under load. */
public final class WeightDesign {
    private static final double WORK_PER_CUBED_ROUTER = 7e4;
    private static final double MOST_WORK = 1.2e9;
    /** Finding any valid plan is worth this many times the work of improving one. */
    private static final int RESCUE_FACTOR = 3;

    /** Only the ILP says whether it proved the result {@code optimal}: that no weights cover more pairs. */
    public record Outcome(Candidate best, @Nullable Boolean optimal) {}

    private final WeightTask task;
    private final Candidate start;

    /** @param frozen links whose weights stay */
    public WeightDesign(Layout layout, Ledger limits, IntPredicate frozen) {
        WeightProblem problem = new WeightProblem(layout, frozen);
        WeightTask unlimited =
                new WeightTask(problem, limits, Double.POSITIVE_INFINITY, problem.weightsOf(layout), new int[0]);
        start = Candidate.of(unlimited, layout, unlimited.anchor());
        // Coverage is no reason to undo the savings of the topology search, or to install anything on a live network.
        boolean thrifty =
                layout.network().search().mayAddLinks() || layout.links().anyMatch(frozen);
        task = thrifty && start.feasible() ? unlimited.withCostLimit(start.cost()) : unlimited;
    }

    /** The work of one chain under the exact evaluator. */
    static long loadedWork(WeightTask task, Network network) {
        double routers = network.routerCount();
        return task.problem().effort(Math.min(WORK_PER_CUBED_ROUTER * routers * routers * routers, MOST_WORK));
    }

    public Candidate start() {
        return start;
    }

    /** Only the default method searches on under load where its proposal keeps the promise. */
    public Outcome by(WeightMethod method, Progress progress) {
        boolean refine = method.equals(WeightMethod.SEARCH);
        if (refine && start.flawless()) {
            return new Outcome(start, null);
        }
        WeightMethod.Proposal proposal = method.propose(task.problem(), task.anchor(), progress);
        Candidate best = settle(proposal.weights(), refine, progress);
        return new Outcome(
                best,
                proposal.optimal() == null
                        ? null
                        : proposal.optimal() && covered(best.layout()) == covered(weighted(proposal.weights())));
    }

    private static int covered(Layout layout) {
        return PairCounts.of(Evaluator.of(layout).orElseThrow()).linkProtecting();
    }

    private Layout weighted(int[] weights) {
        return Candidate.of(task, start.layout(), weights).layout();
    }

    /** @param refine whether to search on even if the proposed weights keep the promise */
    private Candidate settle(int[] weights, boolean refine, Progress progress) {
        Candidate proposed = Candidate.of(task, start.layout(), weights);
        boolean settled = proposed.feasible() && !(refine && mayGainUnderLoad(proposed));
        if (settled || !task.problem().hasFreeLinks()) {
            return Candidate.best(Stream.of(start, proposed));
        }
        progress.report("Fitting weights to the traffic", 0);
        long work = loadedWork(task, start.layout().network())
                * (start.feasible() || proposed.feasible() ? 1 : RESCUE_FACTOR);
        List<Candidate> origins = List.of(start, proposed);
        Stream<Candidate> refined = IntStream.range(0, origins.size())
                .parallel()
                .mapToObj(chain -> LoadedSearch.run(
                        task, origins.get(chain).layout(), work, task.problem().random(-1 - chain)));
        return Candidate.best(Stream.concat(origins.stream(), refined.toList().stream()));
    }

    /** Coverage alone misses cost, alternates withheld for lack of capacity, and failures of several links at once. */
    private static boolean mayGainUnderLoad(Candidate proposed) {
        Layout layout = proposed.layout();
        ActiveFailure failed = new ActiveFailure(layout);
        return !layout.network().inventory().demands().isEmpty()
                || (proposed.lostPairs() > 0
                        && IntStream.range(0, layout.failureCount())
                                .anyMatch(failure -> failed.select(failure) && failed.downCount() > 1));
    }
}
