package dev.lightloom.plan;

import dev.lightloom.inventory.FrequencyRange;
import java.util.List;

/**
 * The part of a lightpath that keeps one frequency.
 *
 * @param addDropPorts the ROADM port, counted from 1, at the segment's start and at its end
 */
public record Segment(List<String> fibers, double centerThz, double widthGhz, List<Integer> addDropPorts) {
    public FrequencyRange range() {
        return FrequencyRange.around(centerThz, widthGhz);
    }
}
