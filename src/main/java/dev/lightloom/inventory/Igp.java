package dev.lightloom.inventory;

import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Settings of the interior routing protocol, the same on every router.
 *
 * @param area as typed: {@code 49.0001} for IS-IS, {@code 0.0.0.0} for OSPF
 * @param mtu of IP packets on every link; null leaves it to {@link #mtu(Design.Protection)}
 * @param level of IS-IS
 * @param keyChain the name of a chain that the routers have already; null for no authentication
 * @param startupOverloadSeconds how long a router that has started refuses transit traffic; null for not at all
 * @param srlgValues the numbers by which routers know groups already, by name
 */
public record Igp(
        Protocol protocol,
        String instance,
        String area,
        boolean ipv6,
        int bfdIntervalMs,
        int bfdMultiplier,
        @Nullable Integer mtu,
        int level,
        @Nullable String keyChain,
        @Nullable Integer startupOverloadSeconds,
        SortedMap<String, Long> srlgValues,
        LabelBlock labelBlock) {
    /** The largest packet that the backbone is meant to carry. */
    private static final int JUMBO_MTU = 9000;

    /** Room for that packet under any stack of labels. */
    private static final int LABELLED_MTU = 9100;

    public enum Protocol {
        ISIS,
        OSPF;

        /** The least weight, in either direction, at which routers take a link for no alternate (RFC 5286, section 3.5). */
        public int costedOutWeight() {
            return this == OSPF ? 0xFFFF : 0xFF_FFFF;
        }
    }

    /**
     * Always configured: platforms differ in their defaults, and an IGP does not come up between different MTUs. It does
     * not follow the services, since the first of them would then reset every link.
     */
    public int mtu(Design.Protection protection) {
        if (mtu != null) {
            return mtu;
        }
        return protection == Design.Protection.RSVP || protection == Design.Protection.TI_LFA
                ? LABELLED_MTU
                : JUMBO_MTU;
    }
}
