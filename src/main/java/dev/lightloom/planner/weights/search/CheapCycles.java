package dev.lightloom.planner.weights.search;

import static dev.lightloom.planner.model.Arcs.linkOf;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Finds a starting point that annealing cannot reach in small steps: one long cycle of cheap links, with all other
 * links expensive. An expensive link carries nothing, so it is an alternate at both ends for most destinations.
 *
 * <p>Cycles come from a random walk over long paths, by extension and rotation (Pósa, 1976).
 */
final class CheapCycles {
    private static final int WORK_PER_STEP = 20;
    /** A walk that has not grown for this many steps a router starts again elsewhere. */
    private static final int PATIENCE = 200;

    private final WeightProblem problem;
    private final IgpGraph graph;
    private final SplittableRandom random;
    private final int[] path;
    /** By router: its place on the path, or -1. */
    private final int[] places;

    private final Set<BitSet> seen = new HashSet<>();
    private int length;
    private int longestCycle = 3;
    private long work;
    private Cooling.Outcome best;

    private CheapCycles(WeightProblem problem, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
        graph = problem.graph;
        path = new int[graph.routers];
        places = new int[graph.routers];
        best = Cooling.Outcome.of(new Weighting(problem, problem.highest));
    }

    /** The weights of the cycle that protects most, among the longest that this much work finds. */
    static int[] best(WeightProblem problem, long work, SplittableRandom random) {
        CheapCycles cycles = new CheapCycles(problem, random);
        while (cycles.work < work && !cycles.best.score().perfect()) {
            cycles.walk(work);
        }
        return cycles.best.weights();
    }

    private void walk(long mostWork) {
        Arrays.fill(places, -1);
        length = 0;
        append(random.nextInt(graph.routers));
        for (int idle = 0; idle < PATIENCE * graph.routers && work < mostWork; idle++) {
            work += WORK_PER_STEP;
            int[] neighbours = graph.neighbours[path[length - 1]];
            int next = neighbours[random.nextInt(neighbours.length)];
            if (places[next] < 0) {
                append(next);
                idle = 0;
            } else {
                consider(places[next]);
                reverseFrom(random.nextInt(graph.routers) == 0 ? 0 : places[next] + 1);
            }
        }
    }

    private void append(int router) {
        places[router] = length;
        path[length++] = router;
    }

    private void reverseFrom(int place) {
        work += length - place;
        for (int low = place, high = length - 1; low < high; low++, high--) {
            int router = path[low];
            path[low] = path[high];
            path[high] = router;
            places[path[low]] = low;
            places[router] = high;
        }
    }

    /** Scores the cycle that runs from this place to the end of the path, unless it is short or known. */
    private void consider(int place) {
        if (length - place < longestCycle) {
            return;
        }
        longestCycle = length - place;
        work += (long) WORK_PER_STEP * longestCycle;
        BitSet cycle = new BitSet();
        for (int i = place; i < length; i++) {
            cycle.set(linkBetween(path[i], path[i + 1 < length ? i + 1 : place]));
        }
        if (seen.add(cycle)) {
            int[] weights = problem.highest.clone();
            cycle.stream()
                    .flatMap(link -> Arrays.stream(problem.tied[link]))
                    .forEach(link -> weights[link] = problem.clamp(link, weights[link] / longestCycle));
            Weighting weighting = new Weighting(problem, weights);
            work += weighting.work();
            best = best.or(weighting);
        }
    }

    private int linkBetween(int router, int other) {
        int i = 0;
        while (graph.neighbours[router][i] != other) {
            i++;
        }
        return linkOf(graph.arcsFrom[router][i]);
    }
}
