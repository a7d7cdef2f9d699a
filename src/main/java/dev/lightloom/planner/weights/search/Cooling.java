package dev.lightloom.planner.weights.search;

import java.util.Comparator;
import java.util.SplittableRandom;

/** One run of simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983), which remembers the best weights that it met. */
final class Cooling {
    /** Weights and how good they are. Limits come first. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Outcome(int[] weights, double excess, double penalty) {
        static final Comparator<Outcome> BEST_FIRST =
                Comparator.comparingDouble(Outcome::excess).thenComparingDouble(Outcome::penalty);

        static Outcome of(Weighting weighting) {
            return new Outcome(weighting.weights(), weighting.excess(), weighting.penalty());
        }

        boolean beatenBy(Weighting other) {
            return other.excess() == excess ? other.penalty() < penalty : other.excess() < excess;
        }
    }

    private static final int STAGES = 50;

    private final WeightProblem problem;
    private final Weighting weighting;
    private final WeightMoves moves;
    private final SplittableRandom random;
    private Outcome best;

    Cooling(WeightProblem problem, int[] start, SplittableRandom random) {
        this.problem = problem;
        this.random = random;
        weighting = new Weighting(problem, start);
        moves = new WeightMoves(problem, weighting, random);
        best = Outcome.of(weighting);
    }

    /** Temperatures are in the problem's units. */
    Outcome cool(long work, double hot, double cold) {
        long start = weighting.work();
        double current = weighting.penalty();
        for (int stage = 1; stage <= STAGES; stage++) {
            double temperature = problem.unit() * hot * StrictMath.pow(cold / hot, stage / (double) STAGES);
            while (weighting.work() - start < work * stage / STAGES && best.penalty() > 0) {
                moves.any();
                double penalty = weighting.penalty();
                if (penalty <= current || penalty - current < -temperature * StrictMath.log(random.nextDouble())) {
                    weighting.keep();
                    current = penalty;
                    best = best.beatenBy(weighting) ? Outcome.of(weighting) : best;
                } else {
                    weighting.undo();
                }
            }
        }
        return best;
    }
}
