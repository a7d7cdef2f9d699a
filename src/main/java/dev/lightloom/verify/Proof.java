package dev.lightloom.verify;

import dev.lightloom.plan.Plan;
import dev.lightloom.verify.replay.Outcome;
import dev.lightloom.verify.replay.Replay;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A verification, with what a report would otherwise replay again.
 *
 * @param replay null if the plan was too damaged for one
 * @param worst the outcomes of the worst failures, by name
 */
public record Proof(Verification verification, @Nullable Replay replay, Map<String, Outcome> worst) {
    /** Failures times links. Each outcome has a load for every link. */
    private static final int LOADS_KEPT = 400_000;

    /** How many outcomes are kept, which also bounds a report's size. */
    public static int outcomesKept(Plan plan) {
        return LOADS_KEPT / Math.max(1, plan.links().size());
    }

    public boolean verified() {
        return verification.verified();
    }
}
