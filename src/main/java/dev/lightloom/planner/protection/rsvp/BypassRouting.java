package dev.lightloom.planner.protection.rsvp;

import dev.lightloom.inventory.RsvpSettings;
import java.util.Map;
import java.util.function.BiFunction;

/** Where a scheme first puts each new bypass. Only the direct scheme then searches for better paths. */
public record BypassRouting(
        RsvpSettings.Scheme scheme, BiFunction<TeTopology, Map<LspDemand, int[]>, FirstPaths> over) {
    @FunctionalInterface
    public interface FirstPaths {
        int[] of(Facility facility);
    }

    public static BypassRouting shortest(RsvpSettings.Scheme scheme) {
        return new BypassRouting(scheme, (topology, lsps) -> facility -> facility.shortest);
    }
}
