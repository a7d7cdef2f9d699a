package dev.lightloom.planner.weights.coverage;

import java.util.List;

/**
 * A router whose traffic to a destination can be lost when its next hop fails.
 *
 * @param links its next hops
 * @param failure one failure that loses the traffic
 */
public record UnprotectedPair(String router, String destination, List<String> links, Reason reason, String failure) {
    /** The names are stable: scripts may rely on them. */
    public enum Reason {
        ONLY_LINK("the router has no other link"),
        ONLY_FIBER("no other fibers lead there"),
        NO_LOOP_FREE_NEIGHBOUR("every other neighbour would send the traffic back"),
        SHARED_RISK("the other loop-free link fails with it"),
        PLATFORM("the router's platform cannot use its loop-free link as an alternate"),
        NOT_CONFIGURED("a loop-free link exists, but is not among the alternates"),
        WAY_ROUND_FAILS("the same cut also breaks the way round");

        private final String explanation;

        Reason(String explanation) {
            this.explanation = explanation;
        }

        String explanation() {
            return explanation;
        }
    }
}
