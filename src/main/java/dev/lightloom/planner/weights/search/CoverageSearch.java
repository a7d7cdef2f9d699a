package dev.lightloom.planner.weights.search;

import dev.lightloom.support.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The default method. Several runs of annealing start from the given weights or from a cheap cycle; the better half
 * are warmed up and cooled again, until two are left (successive halving; Karnin, Koren and Somekh, 2013).
 */
public final class CoverageSearch {
    private static final int RUNS = 8;
    private static final int ROUNDS = 3;
    private static final int RUNS_FROM_CYCLES = 4;
    private static final double HOT = 0.5;
    private static final double WARM = 0.3;
    private static final double COLD = 0.03;

    private final WeightProblem problem;
    private final Progress progress;
    private final long work;
    private final AtomicInteger done = new AtomicInteger();

    private CoverageSearch(WeightProblem problem, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        work = problem.effort(problem.searchWork());
    }

    /** The best weights that were found. */
    public static int[] run(WeightProblem problem, int[] start, Progress progress) {
        return problem.hasFreeLinks() ? new CoverageSearch(problem, progress).run(start) : start;
    }

    private int[] run(int[] start) {
        List<Cooling.Outcome> field = round(0, run -> {
            SplittableRandom random = problem.random(run);
            return run < RUNS_FROM_CYCLES && !problem.tethered()
                    ? Cooling.run(
                            problem,
                            CheapCycles.best(problem, work / RUNS / 2, random),
                            work / RUNS / 2,
                            HOT,
                            COLD,
                            random)
                    : Cooling.run(problem, start, work / RUNS, HOT, COLD, random);
        });
        for (int round = 1; round < ROUNDS && !field.get(0).score().perfect(); round++) {
            List<Cooling.Outcome> survivors = field;
            int number = round;
            field = round(
                    round,
                    run -> Cooling.run(
                            problem,
                            survivors.get(run).weights(),
                            work / (RUNS >> number),
                            WARM,
                            COLD,
                            problem.random(number * RUNS + run)));
        }
        return takeBackNeedlessChanges(field.get(0).weights(), start);
    }

    private int[] takeBackNeedlessChanges(int[] found, int[] start) {
        Weighting weighting = new Weighting(problem, found);
        if (!weighting.score().beats(new Weighting(problem, start).score())) {
            return start;
        }
        for (boolean tookBack = true; tookBack; ) {
            tookBack = false;
            for (int link : problem.free) {
                double penalty = weighting.penalty();
                double excess = weighting.excess();
                boolean changed = weighting.weight(link) != start[link];
                weighting.set(link, start[link]);
                if (weighting.penalty() <= penalty && weighting.excess() <= excess) {
                    weighting.keep();
                    tookBack |= changed;
                } else {
                    weighting.undo();
                }
            }
        }
        return weighting.weights();
    }

    private List<Cooling.Outcome> round(int round, IntFunction<Cooling.Outcome> runner) {
        return IntStream.range(0, RUNS >> round)
                .parallel()
                .mapToObj(run -> {
                    Cooling.Outcome outcome = runner.apply(run);
                    progress.report("Choosing weights", done.addAndGet(1 << round) / (double) (RUNS * ROUNDS));
                    return outcome;
                })
                .sorted(Comparator.comparing(Cooling.Outcome::score))
                .toList();
    }
}
