package dev.lightloom.verify;

import dev.lightloom.plan.Plan;
import dev.lightloom.support.Progress;
import java.util.function.Predicate;

/**
 * How far a verification goes.
 *
 * @param replays which of the promised failures it replays, by name
 * @param outcomesKept how many of the worst outcomes it keeps
 */
record Extent(Predicate<String> replays, int outcomesKept, Progress progress) {
    static Extent verdict(Progress progress) {
        return new Extent(failure -> true, 0, progress);
    }

    static Extent proof(Plan plan, Progress progress) {
        return new Extent(failure -> true, Proof.outcomesKept(plan), progress);
    }
}
