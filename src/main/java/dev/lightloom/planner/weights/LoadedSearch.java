package dev.lightloom.planner.weights;

import dev.lightloom.planner.constraints.Appraisal;
import dev.lightloom.planner.constraints.Appraiser;
import dev.lightloom.planner.constraints.IgpLoading;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.search.Annealer;
import dev.lightloom.planner.search.Metropolis;
import dev.lightloom.planner.search.Score;
import dev.lightloom.planner.search.Searchable;
import dev.lightloom.planner.weights.search.Weighting;
import java.util.SplittableRandom;

/**
 * Anneals weights and alternates under the exact evaluator, for networks where capacity or shared fibers matter.
 *
 * <p>A replay of all failures costs as much as hundreds of coverage steps. So a move must first pass on coverage alone
 * (delayed acceptance; Christen and Fox, 2005), and while moves keep passing both tests, several are replayed as one.
 */
final class LoadedSearch implements Searchable {
    private static final int STRIDE = 8;

    /** Temperatures and prices are in the problem's units. */
    private static final double HOT = 0.3;

    private static final double COLD = 0.03;
    private static final double FIRST_VIOLATION_PRICE = 4;
    private static final double LAST_VIOLATION_PRICE = 200;
    private static final double DISTURBANCE_PRICE = 2;
    private static final double LINK_COST_PRICE = 0.02;

    /** The price of a listed loss for each router, as a unit grows with the number of routers. */
    private static final double LOSS_PRICE = 5;

    /** Where deployed weights are spared, coverage only breaks ties. */
    private static final double TIE_BREAK = 0.001;

    private final WeightTask task;
    private final Layout layout;
    private final Appraiser appraiser;
    private final Weighting weighting;
    private final LoadedMoves moves;
    private final SplittableRandom random;
    private final double unit;
    private final double coverageShare;
    private final double lossPrice;
    private double violationPrice;
    private Appraisal kept;
    private Score best;
    private Layout bestLayout;

    private LoadedSearch(WeightTask task, Layout start, SplittableRandom random) {
        this.task = task;
        this.random = random;
        layout = start.copy(start.slotsInUse());
        Evaluator evaluator = Evaluator.of(layout).orElseThrow();
        unit = task.problem().unit();
        double cost = new IgpLoading(evaluator).sized().cost();
        appraiser = task.appraiser(evaluator, cost > 0 ? LINK_COST_PRICE * unit * layout.linkCount() / cost : 0);
        weighting = new Weighting(task.problem(), task.problem().weightsOf(layout));
        coverageShare = task.sparing() ? TIE_BREAK : 1;
        lossPrice = coverageShare * LOSS_PRICE * unit / layout.network().routerCount();
        kept = appraiser.measure();
        moves = new LoadedMoves(task, evaluator, weighting, random);
        moves.keep(appraiser.culprits());
        best = score(kept);
        bestLayout = start;
    }

    static Candidate run(WeightTask task, Layout start, long work, SplittableRandom random) {
        LoadedSearch search = new LoadedSearch(task, start, random);
        new Annealer(search.work() + work, search.unit * HOT, search.unit * COLD, STRIDE).run(search, random);
        Layout found = new LoadedSearch(task, search.bestLayout, random).takeBackNeedlessChanges();
        return Candidate.of(task, found, task.problem().weightsOf(found));
    }

    @Override
    public void adapt(double done) {
        violationPrice =
                unit * FIRST_VIOLATION_PRICE * StrictMath.pow(LAST_VIOLATION_PRICE / FIRST_VIOLATION_PRICE, done);
        appraiser.setPenalties(violationPrice, lossPrice);
    }

    @Override
    public boolean propose(Metropolis test) {
        double limit = energy() + test.allowance();
        if (kept.violations() + weighting.excess() > 0 || task.sparing() || random.nextInt(10) == 0) {
            moves.single();
        } else {
            limit += Math.max(0, moves.burst(test));
        }
        return staysWithin(limit);
    }

    private Layout takeBackNeedlessChanges() {
        adapt(1);
        for (int link : layout.links().toArray()) {
            if (weighting.weight(link) != task.anchor()[link]) {
                double limit = energy() + unit * TIE_BREAK;
                Score before = score(kept);
                weighting.set(link, task.anchor()[link]);
                if (staysWithin(limit) && !before.beats(score(appraiser.last()))) {
                    keep();
                } else {
                    undo();
                }
            }
        }
        return layout;
    }

    private boolean staysWithin(double limit) {
        double quick = quickEnergy();
        if (quick > limit) {
            return false;
        }
        moves.route();
        return appraiser.energy(limit - quick, 0) != Evaluator.REJECTED;
    }

    @Override
    public void keep() {
        kept = appraiser.last();
        moves.keep(appraiser.culprits());
        Score score = score(kept);
        if (score.beats(best)) {
            best = score;
            bestLayout = layout.copy(layout.slotsInUse());
        }
    }

    @Override
    public void undo() {
        moves.undo();
    }

    private Score score(Appraisal appraisal) {
        return task.score(weighting, appraisal)
                .then(coverageShare * weighting.penalty() + lossPrice * appraisal.losses() + appraisal.steering());
    }

    private double energy() {
        return quickEnergy() + appraiser.energy(kept);
    }

    /** The part that needs no replay. */
    private double quickEnergy() {
        return coverageShare * weighting.penalty()
                + violationPrice * weighting.excess()
                + DISTURBANCE_PRICE * unit * task.disturbed(weighting);
    }

    @Override
    public long work() {
        return appraiser.work() + weighting.work() + moves.work();
    }
}
