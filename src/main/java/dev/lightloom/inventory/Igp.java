package dev.lightloom.inventory;

/**
 * Settings of the interior routing protocol, the same on every router.
 *
 * @param area as typed: {@code 49.0001} for IS-IS, {@code 0.0.0.0} for OSPF
 */
public record Igp(Protocol protocol, String instance, String area, boolean ipv6, int bfdIntervalMs, int bfdMultiplier) {
    public enum Protocol {
        ISIS,
        OSPF
    }
}
