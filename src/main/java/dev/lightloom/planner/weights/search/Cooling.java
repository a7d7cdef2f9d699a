package dev.lightloom.planner.weights.search;

import dev.lightloom.planner.search.Annealer;
import dev.lightloom.planner.search.Metropolis;
import dev.lightloom.planner.search.Score;
import dev.lightloom.planner.search.Searchable;
import java.util.SplittableRandom;

/** One run of annealing on coverage alone, which remembers the best weights that it met. */
public final class Cooling implements Searchable {
    /** Weights and how good they are. Limits come first. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    public record Outcome(int[] weights, Score score) {
        public static Outcome of(Weighting weighting) {
            return new Outcome(weighting.weights(), weighting.score());
        }

        /** This, or the weighting as it stands if that is better. */
        public Outcome or(Weighting other) {
            return other.score().beats(score) ? of(other) : this;
        }
    }

    private static final int STRIDE = 256;

    private final Weighting weighting;
    private final WeightMoves moves;
    private double penalty;
    private Outcome best;

    private Cooling(WeightProblem problem, int[] start, SplittableRandom random) {
        weighting = new Weighting(problem, start);
        moves = new WeightMoves(problem, weighting, random);
        penalty = weighting.penalty();
        best = Outcome.of(weighting);
    }

    /** Temperatures are in the problem's units. */
    static Outcome run(
            WeightProblem problem, int[] start, long work, double hot, double cold, SplittableRandom random) {
        Cooling cooling = new Cooling(problem, start, random);
        new Annealer(cooling.work() + work, problem.unit() * hot, problem.unit() * cold, STRIDE).run(cooling, random);
        return cooling.best;
    }

    @Override
    public boolean propose(Metropolis test) {
        moves.any();
        return test.passes(weighting.penalty() - penalty);
    }

    @Override
    public void keep() {
        weighting.keep();
        penalty = weighting.penalty();
        best = best.or(weighting);
    }

    @Override
    public void undo() {
        weighting.undo();
    }

    @Override
    public long work() {
        return weighting.work();
    }

    @Override
    public boolean finished() {
        return best.score().perfect();
    }
}
