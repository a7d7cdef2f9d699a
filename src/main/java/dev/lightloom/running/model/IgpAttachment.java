package dev.lightloom.running.model;

import dev.lightloom.inventory.Igp.Protocol;
import org.jspecify.annotations.Nullable;

/**
 * An interface's settings in one level or area.
 *
 * @param area {@code 1} or {@code 2} in IS-IS, a dotted quad in OSPF
 * @param metric as the router advertises it for IPv4
 * @param metricStated whether the config gives it, here or by inheritance, as against a default or an automatic cost
 * @param bfd null if it is off
 * @param keyChain the name of the chain that authenticates hellos
 * @param backupEligible false if the interface may carry no other's backup; the others' rules already say so
 */
public record IgpAttachment(
        Protocol protocol,
        String instance,
        String area,
        int metric,
        boolean metricStated,
        boolean passive,
        boolean pointToPoint,
        @Nullable BfdTimers bfd,
        @Nullable String keyChain,
        FastReroute fastReroute,
        boolean backupEligible) {
    /** As stated, or else the platform's defaults. */
    public record BfdTimers(int intervalMs, int multiplier) {}

    /**
     * Whether the metric takes the link out of service: IS-IS computes no path over it (RFC 5305, 3), and OSPF takes it as a last resort and
     * never as an alternate (RFC 5286, 3.5).
     */
    public boolean costedOut() {
        return metric >= protocol.costedOutWeight();
    }
}
