package dev.lightloom.change.rollout;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Work that is done together.
 *
 * @param state the network afterwards; null if there is no inventory to replay it with
 */
public record Step(
        int number,
        Phase phase,
        List<String> actions,
        @Nullable NetworkState state) {
    public enum Phase {
        LIGHT_WAVELENGTHS,
        BRING_UP,
        MOVE_TRAFFIC,
        TEAR_DOWN,
        /** Demands and services that are new or larger may start, and the new promise holds. */
        ADMIT_TRAFFIC
    }
}
