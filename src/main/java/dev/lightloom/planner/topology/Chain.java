package dev.lightloom.planner.topology;

import dev.lightloom.planner.constraints.Appraisal;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.search.Annealer;
import dev.lightloom.planner.search.Metropolis;
import dev.lightloom.planner.search.Score;
import dev.lightloom.planner.search.Searchable;
import java.util.SplittableRandom;

/** One run of annealing over links. It sets the price of flaws, and remembers the best layout that it has passed. */
final class Chain implements Searchable {
    /** These two are in the goal's unit. */
    private static final double LOWEST_PENALTY = 2;

    private static final double HIGHEST_PENALTY = 1000;
    private static final double PENALTY_STEP = 1.05;

    /** Leniency fades out over this part of the run. The rest fits the links to their true prices. */
    private static final double LENIENT_PART = 0.8;

    private final Workbench bench;
    private final SplittableRandom random;
    private final double unit;
    private final double leniency;
    private final Layout best;
    private Score bestScore = Score.WORST;
    private double bestPrice;

    Chain(Layout start, Chains.Task task, Evaluator.Approach approach, SplittableRandom random) {
        this.random = random;
        bench = new Workbench(start, task, approach, random);
        best = start.copy(start.capacity());
        unit = task.goal().unit();
        leniency = task.goal().leniency(start.network());
        reappraise(new Workbench.Terms(unit, leniency));
    }

    Workbench bench() {
        return bench;
    }

    void runUntil(long work, Annealer annealer) {
        annealer.runUntil(work, this, random);
    }

    /** Faults get dearer while they last, so the search can cross a broken layout but does not stay in one. */
    @Override
    public void adapt(double done) {
        double penalty = bench.terms().penalty();
        double wanted = bench.isFlawless() ? penalty / PENALTY_STEP : penalty * PENALTY_STEP;
        reappraise(new Workbench.Terms(
                Math.max(LOWEST_PENALTY * unit, Math.min(HIGHEST_PENALTY * unit, wanted)),
                leniency * Math.max(0, 1 - done / LENIENT_PART)));
    }

    /** Continues from where another chain stands. */
    void follow(Chain leader) {
        bench.layout().assign(leader.bench.layout());
        reappraise(leader.bench.terms());
    }

    private void reappraise(Workbench.Terms terms) {
        bench.reappraise(terms);
        keep();
    }

    @Override
    public boolean propose(Metropolis test) {
        return bench.tryAny(test);
    }

    /** Keeps a move that a scout has found, if it passes here too. */
    void judge(Workbench.Lead lead) {
        if (bench.tryOut(lead)) {
            keep();
        } else {
            undo();
        }
    }

    @Override
    public void keep() {
        bench.keep();
        Appraisal kept = bench.kept();
        // Of two layouts at one price, the quicker is better.
        Score score = kept.score().then(0).beats(bestScore)
                ? kept.score().then(kept.loading().delays().gbpsKm())
                : Score.WORST;
        if (score.beats(bestScore)) {
            bestScore = score;
            bestPrice = kept.price();
            best.assign(bench.layout());
            best.keep();
        }
    }

    @Override
    public void undo() {
        bench.undo();
    }

    @Override
    public long work() {
        return bench.work();
    }

    double energy() {
        return bench.energy();
    }

    Chains.Outcome best() {
        return new Chains.Outcome(best, bestScore, bestPrice);
    }
}
