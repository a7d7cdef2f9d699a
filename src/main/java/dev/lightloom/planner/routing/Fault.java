package dev.lightloom.planner.routing;

import dev.lightloom.planner.model.Failures;

/** A way in which traffic to a destination comes to harm at a router. {@code failure} is numbered as {@link Failures} does. */
public record Fault(Kind kind, int failure, int router, int destination) {
    public enum Kind {
        DROP,
        LOOP,
        SECOND_REPAIR,
        CUT_OFF
    }

    /** Hears of faults without an object being made for each. */
    @FunctionalInterface
    public interface Listener {
        void hear(Kind kind, int router, int destination);
    }
}
