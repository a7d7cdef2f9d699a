package dev.lightloom.planner.allocation;

import dev.lightloom.inventory.FrequencyRange;
import java.util.List;

/** A segment whose add/drop ports are still open: fibers {@code from} (inclusive) to {@code to} of a leg, at one centre. */
record TunedSegment(int from, int to, double centerThz) {
    List<String> fibers(Leg leg) {
        return List.copyOf(leg.fibers().subList(from, to));
    }

    FrequencyRange range(Leg leg) {
        return FrequencyRange.around(centerThz, leg.type().slotGhz());
    }
}
