package dev.lightloom.planner.baselines.weights;

import dev.lightloom.planner.weights.search.Cooling;
import dev.lightloom.planner.weights.search.WeightProblem;
import dev.lightloom.planner.weights.search.Weighting;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm 1 of Rétvári, Csikor, Tapolcai, Enyedi and Császár, "Optimizing IGP link costs for improving IP-level
 * resilience", with the paper's settings. From random weights it moves to the best setting that differs by one on one
 * link: always if that is better, and otherwise ever less often. Large networks get fewer than its 500 runs.
 */
public final class PaperAnnealing {
    private static final int RUNS = 500;
    private static final int START_TEMPERATURE = 150;
    private static final int MAX_COST = 20;
    private static final int TABU_LENGTH = 20;
    private static final int LANES = 4;

    private final WeightProblem problem;
    private final int[] start;
    private final SplittableRandom random;
    private final Weighting weighting;
    private final Deque<int[]> tabu = new ArrayDeque<>();
    private Cooling.Outcome best;

    private record Step(int link, int weight, double penalty) {}

    private PaperAnnealing(WeightProblem problem, int[] start, SplittableRandom random) {
        this.problem = problem;
        this.start = start;
        this.random = random;
        weighting = new Weighting(problem, start);
        best = Cooling.Outcome.of(weighting);
    }

    public static int[] run(WeightProblem problem, int[] start) {
        return IntStream.range(0, LANES)
                .parallel()
                .mapToObj(lane -> new PaperAnnealing(problem, start, problem.random(lane)).repeat())
                .min(Comparator.comparing(Cooling.Outcome::score))
                .orElseThrow()
                .weights();
    }

    private Cooling.Outcome repeat() {
        long work = problem.effort(problem.searchWork());
        for (int run = 0;
                run < RUNS / LANES && weighting.work() < work && !best.score().perfect();
                run++) {
            anneal();
        }
        return best;
    }

    private void anneal() {
        int[] weights = start.clone();
        if (!problem.tethered()) {
            Arrays.stream(problem.free)
                    .forEach(link -> weights[link] = 1 + random.nextInt(Math.min(MAX_COST, problem.highest[link])));
        }
        weighting.assign(weights);
        tabu.clear();
        remember();
        for (int temperature = START_TEMPERATURE;
                temperature > 0 && !best.score().perfect();
                temperature--) {
            Step step = bestNeighbour();
            if (step != null
                    && (step.penalty() < weighting.penalty() || temperature > 1 + random.nextInt(START_TEMPERATURE))) {
                weighting.set(step.link(), step.weight());
                weighting.keep();
                remember();
            }
        }
    }

    private void remember() {
        best = best.or(weighting);
        tabu.addLast(weighting.weights());
        if (tabu.size() > TABU_LENGTH) {
            tabu.removeFirst();
        }
    }

    /** The paper leaves ties open; here the scan begins at a random link, and the first wins. */
    private @Nullable Step bestNeighbour() {
        Step found = null;
        int steps = 2 * problem.free.length;
        int first = random.nextInt(Math.max(1, steps));
        for (int i = first; i < first + steps; i++) {
            int link = problem.free[i % steps / 2];
            int weight = weighting.weight(link) + (i % 2 == 0 ? 1 : -1);
            if (weight == problem.clamp(link, weight) && weight <= Math.max(MAX_COST, start[link])) {
                weighting.set(link, weight);
                if ((found == null || weighting.penalty() < found.penalty()) && !isTabu()) {
                    found = new Step(link, weight, weighting.penalty());
                }
                weighting.undo();
            }
        }
        return found;
    }

    private boolean isTabu() {
        int[] weights = weighting.weights();
        return tabu.stream().anyMatch(visited -> Arrays.equals(visited, weights));
    }
}
