package dev.lightloom.plan;

import java.util.List;

/**
 * One member of a link. A regenerator stands between each two segments.
 *
 * @param ports the router port at the link's first and second end
 */
public record Lightpath(
        String transceiver, List<String> ports, List<Segment> segments, List<Segment> protectionSegments) {
    public int regenerators() {
        return Math.max(0, segments.size() - 1) + Math.max(0, protectionSegments.size() - 1);
    }
}
