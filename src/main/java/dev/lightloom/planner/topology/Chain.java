package dev.lightloom.planner.topology;

import dev.lightloom.planner.alternates.AlternatePicker;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Layout;
import java.util.SplittableRandom;

/** One run of simulated annealing, with its own layout, evaluator and random numbers. */
final class Chain {
    private static final int STEPS_BETWEEN_ADJUSTMENTS = 32;
    private static final double FORECAST_MARGIN = 1;
    private static final double LOWEST_FAULT_PRICE = 2;
    private static final double HIGHEST_FAULT_PRICE = 1000;
    private static final double FAULT_PRICE_STEP = 1.05;

    private final Layout layout;
    private final Evaluator evaluator;
    private final AlternatePicker picker;
    private final Appraiser appraiser;
    private final Moves moves;
    private final SplittableRandom random;
    private final double unit;
    private final Layout best;
    private Merit bestMerit = Merit.WORST;
    private double score;
    private boolean flawless;
    private int overfullLink;
    private long moveWork;

    Chain(Layout start, Annealing.Task task, SplittableRandom random) {
        this.random = random;
        layout = start.copy(start.capacity());
        best = start.copy(start.capacity());
        evaluator = new Evaluator(layout, task.precision());
        evaluator.anticipate(FORECAST_MARGIN * task.goal().unit());
        picker = new AlternatePicker(evaluator);
        appraiser = new Appraiser(evaluator, task.goal(), task.budgets());
        moves = new Moves(evaluator, picker, task, random);
        unit = task.goal().unit();
        appraiser.setFaultPrice(unit);
        rescore();
    }

    /** Anneals until this much work has been done in all. */
    void runUntil(long work, Annealing.Schedule schedule) {
        double temperature = 0;
        for (int step = 0; work() < work; step++) {
            if (step % STEPS_BETWEEN_ADJUSTMENTS == 0) {
                temperature = unit * schedule.temperature(work());
                adjustFaultPrice();
            }
            step(temperature);
        }
    }

    /** Faults get dearer while they last, so the search can cross a broken layout but does not stay in one. */
    private void adjustFaultPrice() {
        double price = flawless ? appraiser.faultPrice() / FAULT_PRICE_STEP : appraiser.faultPrice() * FAULT_PRICE_STEP;
        appraiser.setFaultPrice(Math.max(LOWEST_FAULT_PRICE * unit, Math.min(HIGHEST_FAULT_PRICE * unit, price)));
        rescore();
    }

    private void step(double temperature) {
        moveWork += 10L * layout.linkCount() + 100;
        // Drawing the Metropolis threshold first tells the evaluator when it can stop.
        double limit = score - temperature * StrictMath.log(1 - random.nextDouble());
        boolean moved = moves.propose(troubledArc()) && evaluator.route();
        double candidate = moved
                ? appraiser.score(limit, moves.movedLinks() ? picker.mend(random.nextInt(Integer.MAX_VALUE)) : 0)
                : Evaluator.REJECTED;
        if (candidate == Evaluator.REJECTED) {
            evaluator.undo();
        } else {
            accept(candidate);
        }
    }

    private int troubledArc() {
        if (flawless || random.nextBoolean()) {
            return -1;
        }
        int culprit = evaluator.culprit(random.nextInt(Integer.MAX_VALUE));
        return culprit < 0 && overfullLink >= 0 ? 2 * overfullLink + random.nextInt(2) : culprit;
    }

    private void rescore() {
        if (!evaluator.route()) {
            throw new IllegalStateException("a search started from routers that are not connected");
        }
        accept(appraiser.score(Double.POSITIVE_INFINITY, 0));
    }

    private void accept(double newScore) {
        evaluator.keep();
        score = newScore;
        flawless = appraiser.flawless();
        overfullLink = appraiser.overfullLink();
        if (appraiser.beats(bestMerit)) {
            bestMerit = appraiser.merit();
            best.assign(layout);
            best.keep();
        }
    }

    /** Continues from where another chain stands. */
    void follow(Chain leader) {
        layout.assign(leader.layout);
        appraiser.setFaultPrice(leader.appraiser.faultPrice());
        rescore();
    }

    long work() {
        return evaluator.work() + moveWork;
    }

    double score() {
        return score;
    }

    Layout best() {
        return best;
    }

    Merit bestMerit() {
        return bestMerit;
    }
}
