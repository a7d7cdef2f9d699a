package dev.lightloom.planner.topology;

import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.RouteCatalog;
import dev.lightloom.support.Progress;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) on several chains at once. Between rounds the worst chain
 * joins the best (Aldous and Vazirani, "Go with the winners", 1994). Chains meet only then, after fixed amounts of work, so
 * the result does not depend on the number of threads.
 */
final class Annealing {
    private static final int ROUNDS = 40;

    /** Chains first go their own ways, so that they find different kinds of layout. */
    private static final int ROUNDS_APART = 8;

    /** What is searched for, and with what means. */
    record Task(
            String title,
            Goal goal,
            Budgets budgets,
            RouteCatalog catalog,
            Moves.Freedom freedom,
            Evaluator.Precision precision) {}

    /** Temperatures are in the goal's unit, and fall geometrically over each chain's work. */
    record Schedule(int chains, long work, double hot, double cold) {
        double temperature(long done) {
            return hot * StrictMath.pow(cold / hot, Math.min(1, (double) done / work));
        }
    }

    record Outcome(Layout layout, Merit merit) {}

    private Annealing() {}

    static Outcome run(Layout start, Task task, Schedule schedule, Progress progress) {
        SplittableRandom seeds = new SplittableRandom(start.network().design().seed());
        List<Chain> chains = Stream.generate(seeds::split).limit(schedule.chains()).toList().parallelStream()
                .map(random -> new Chain(start, task, random))
                .toList();
        for (int round = 1; round <= ROUNDS; round++) {
            long work = schedule.work() / ROUNDS * round;
            chains.parallelStream().forEach(chain -> chain.runUntil(work, schedule));
            List<Chain> ranked = chains.stream()
                    .sorted(Comparator.comparingDouble(Chain::score))
                    .toList();
            if (ranked.size() > 1 && round >= ROUNDS_APART) {
                ranked.get(ranked.size() - 1).follow(ranked.get(0));
            }
            progress.report(task.title(), (double) round / ROUNDS);
        }
        Chain winner = Collections.min(chains, Comparator.comparing(Chain::bestMerit));
        return new Outcome(winner.best(), winner.bestMerit());
    }
}
