package dev.lightloom.planner.weights;

import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.weights.protection.Fit;
import dev.lightloom.planner.weights.search.Weighting;
import java.util.Comparator;
import java.util.SplittableRandom;

/**
 * Anneals weights and alternates under the exact evaluator, for networks where capacity or shared fibers matter.
 *
 * <p>A replay of all failures costs as much as hundreds of coverage steps. So a move must first pass on coverage alone
 * (delayed acceptance; Christen and Fox, 2005), and while moves keep passing both tests, several are replayed as one.
 */
final class LoadedSearch {
    private static final int STAGES = 20;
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

    private final Task task;
    private final Layout layout;
    private final Evaluator evaluator;
    private final Fit fit;
    private final Weighting weighting;
    private final LoadedMoves moves;
    private final SplittableRandom random;
    private final double unit;
    private final double coverageShare;
    private final double costPrice;
    private double violationPrice;
    private Score current;
    private Score best;
    private Layout bestLayout;

    /** @param rest the price of everything but the limits, the violations and the disturbance */
    private record Score(double excess, double violations, int disturbed, double rest) {
        static final Comparator<Score> BEST_FIRST = Comparator.comparingDouble(Score::excess)
                .thenComparingDouble(Score::violations)
                .thenComparingInt(Score::disturbed)
                .thenComparingDouble(Score::rest);
    }

    private LoadedSearch(Task task, Layout start, SplittableRandom random) {
        this.task = task;
        this.random = random;
        layout = start.copy(start.slotsInUse());
        evaluator = Evaluator.of(layout).orElseThrow();
        fit = new Fit(evaluator, task.limits()).measure();
        weighting = new Weighting(task.problem(), task.problem().weightsOf(layout));
        moves = new LoadedMoves(task, evaluator, weighting, random);
        unit = task.problem().unit();
        coverageShare = task.sparing() ? TIE_BREAK : 1;
        costPrice = fit.cost() > 0 ? LINK_COST_PRICE * unit * layout.linkCount() / fit.cost() : 0;
        setViolationPrice(FIRST_VIOLATION_PRICE);
        current = score();
        best = current;
        bestLayout = start;
    }

    static Candidate run(Task task, Layout start, long work, SplittableRandom random) {
        LoadedSearch search = new LoadedSearch(task, start, random);
        search.anneal(work);
        Layout found = new LoadedSearch(task, search.bestLayout, random).takeBackNeedlessChanges();
        return Candidate.of(task, found, task.problem().weightsOf(found));
    }

    private void anneal(long work) {
        long start = work();
        for (int stage = 1; stage <= STAGES; stage++) {
            double progress = stage / (double) STAGES;
            double temperature = unit * HOT * StrictMath.pow(COLD / HOT, progress);
            setViolationPrice(
                    FIRST_VIOLATION_PRICE * StrictMath.pow(LAST_VIOLATION_PRICE / FIRST_VIOLATION_PRICE, progress));
            while (work() - start < work * progress) {
                step(temperature);
            }
        }
    }

    private void step(double temperature) {
        double limit = total(current) - temperature * StrictMath.log(random.nextDouble());
        boolean troubled = current.violations() + current.excess() > 0;
        if (troubled || task.sparing() || random.nextInt(10) == 0) {
            moves.single();
        } else {
            limit += Math.max(0, moves.burst(temperature));
        }
        if (attempt(limit)) {
            keep();
        } else {
            moves.undo();
        }
    }

    private Layout takeBackNeedlessChanges() {
        setViolationPrice(LAST_VIOLATION_PRICE);
        for (int link : layout.links().toArray()) {
            if (weighting.weight(link) != task.anchor()[link]) {
                weighting.set(link, task.anchor()[link]);
                if (attempt(total(current) + unit * TIE_BREAK) && Score.BEST_FIRST.compare(score(), current) <= 0) {
                    keep();
                } else {
                    moves.undo();
                }
            }
        }
        return layout;
    }

    /** Whether the move under way stays within the limit. */
    private boolean attempt(double limit) {
        double quick = coverageShare * weighting.penalty()
                + violationPrice * weighting.excess()
                + DISTURBANCE_PRICE * unit * task.disturbed(weighting);
        if (quick > limit) {
            return false;
        }
        moves.route();
        return fit.score(limit - quick) != Evaluator.REJECTED;
    }

    private void keep() {
        current = score();
        moves.keep(fit.overfullLink());
        if (Score.BEST_FIRST.compare(current, best) < 0) {
            best = current;
            bestLayout = layout.copy(layout.slotsInUse());
        }
    }

    private void setViolationPrice(double units) {
        violationPrice = units * unit;
        fit.setPrices(new Fit.Prices(violationPrice, lossPrice(), costPrice));
    }

    private double lossPrice() {
        return coverageShare * LOSS_PRICE * unit / layout.network().routerCount();
    }

    private Score score() {
        double rest = coverageShare * weighting.penalty()
                + lossPrice() * (evaluator.faults() - evaluator.breaches())
                + costPrice * fit.cost();
        return new Score(weighting.excess(), fit.violations(), task.disturbed(weighting), rest);
    }

    private double total(Score score) {
        return violationPrice * (score.excess() + score.violations())
                + DISTURBANCE_PRICE * unit * score.disturbed()
                + score.rest();
    }

    private long work() {
        return evaluator.work() + weighting.work() + moves.work();
    }
}
