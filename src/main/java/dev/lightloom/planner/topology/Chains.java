package dev.lightloom.planner.topology;

import dev.lightloom.planner.constraints.Appraiser;
import dev.lightloom.planner.constraints.Constraints;
import dev.lightloom.planner.constraints.Goal;
import dev.lightloom.planner.constraints.Overlay;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.search.Annealer;
import dev.lightloom.planner.search.Score;
import dev.lightloom.support.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Anneals several chains at once. Between rounds the worst joins the best (Aldous and Vazirani, "Go with the winners",
 * 1994). Chains meet only then, after fixed amounts of work, so the result does not depend on the number of threads.
 * A large network is better served by one long chain, and gets all their work for {@link Scouting}.
 */
final class Chains {
    private static final int ROUNDS = 40;

    /** Chains first go their own ways, so that they find different kinds of layout. */
    private static final int ROUNDS_APART = 8;

    /** The moves between two adjustments of the penalty. */
    private static final int STRIDE = 32;

    /** What is searched for, and with what means. Only a search for savings has a {@code budget}. */
    record Task(
            String title,
            Goal goal,
            Ledger limits,
            Overlay overlay,
            Moves.Freedom freedom,
            Evaluator.Precision precision,
            @Nullable ChangeBudget budget) {
        Appraiser appraiser(Evaluator evaluator) {
            Constraints usual = Constraints.of(evaluator.layout(), limits);
            return new Appraiser(evaluator, goal, budget == null ? usual : usual.and(budget), overlay);
        }
    }

    /** The work is that of each chain, and temperatures are in the goal's unit. */
    record Schedule(int chains, long work, double hot, double cold) {}

    record Outcome(Layout layout, Score score, double price) {}

    private Chains() {}

    static Outcome run(Layout start, Task task, Schedule schedule, Progress progress) {
        double unit = task.goal().unit();
        SplittableRandom seeds = new SplittableRandom(start.network().search().seed());
        int scouts = Workload.scouts(start.network());
        long each = scouts == 0 ? schedule.work() : schedule.work() * schedule.chains() / scouts;
        Annealer annealer = new Annealer(each, unit * schedule.hot(), unit * schedule.cold(), STRIDE);
        if (scouts > 0) {
            return new Scouting(start, task, scouts, seeds).run(annealer, done -> progress.report(task.title(), done));
        }

        List<Chain> chains = Stream.generate(seeds::split).limit(schedule.chains()).toList().parallelStream()
                .map(random -> new Chain(start, task, Workload.approach(start.network()), random))
                .toList();
        for (int round = 1; round <= ROUNDS; round++) {
            long work = schedule.work() / ROUNDS * round;
            chains.parallelStream().forEach(chain -> chain.runUntil(work, annealer));
            List<Chain> ranked = chains.stream()
                    .sorted(Comparator.comparingDouble(Chain::energy))
                    .toList();
            if (ranked.size() > 1 && round >= ROUNDS_APART) {
                ranked.get(ranked.size() - 1).follow(ranked.get(0));
            }
            progress.report(task.title(), (double) round / ROUNDS);
        }
        return chains.stream()
                .map(Chain::best)
                .min(Comparator.comparing(Outcome::score))
                .orElseThrow();
    }
}
