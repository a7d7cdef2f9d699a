package dev.lightloom.inventory;

import java.util.List;
import java.util.SortedMap;

/**
 * How RSVP-TE bypasses are routed.
 *
 * @param maxBypassHops {@link Integer#MAX_VALUE} when not stated
 * @param maxBypassLatencyMs infinite when not stated
 * @param areas the routers of each area of the area-division scheme; found automatically when empty
 */
public record RsvpSettings(
        Scheme scheme, int maxBypassHops, double maxBypassLatencyMs, SortedMap<String, List<String>> areas) {
    public enum Scheme {
        DIRECT,
        PURE_FRR,
        HAMILTONIAN,
        AREA_DIVISION,
        NODE_ENCIRCLING,
        FRR_BASED
    }
}
