package dev.lightloom.inventory;

/**
 * How soon the routers at both ends give a link up: as the inventory asks, within what their platforms take. On a 1+1
 * link they must sit out the optical switch-over, or both layers would react to one cut.
 *
 * @param triggersBypass whether a failed BFD session moves LSPs onto their bypasses
 */
public record Detection(int holdOffMs, int intervalMs, int multiplier, int ipv6IntervalMs, boolean triggersBypass) {
    private static final int MARGIN_MS = 50;
    private static final int INTERVAL_STEP_MS = 10;

    public static Detection of(Inventory inventory, TimerLimits limits, boolean opticallyProtected) {
        int multiplier =
                Math.min(limits.maxMultiplier(), Math.max(inventory.igp().bfdMultiplier(), limits.minMultiplier()));
        int intervalMs = Math.max(inventory.igp().bfdIntervalMs(), limits.minIntervalMs());
        int holdOffMs = 0;
        if (opticallyProtected) {
            int darkMs = inventory.optical().holdOffMs() + inventory.optical().switchingTimeMs();
            holdOffMs = roundUp(Math.max(darkMs + MARGIN_MS, limits.minHoldOffMs()), limits.holdOffStepMs());
            // The light may go just before a BFD packet is due, so one interval of the detection time is already spent.
            intervalMs = Math.max(intervalMs, roundUp((double) holdOffMs / (multiplier - 1), INTERVAL_STEP_MS));
        }
        if (inventory.design().promise().protection() == Design.Protection.RSVP) {
            int shorterMs = Math.min(intervalMs, Math.min(limits.maxIntervalMs(), limits.maxBypassIntervalMs()));
            int more = packetsIn(intervalMs * multiplier, shorterMs);
            if (shorterMs >= limits.minIntervalMs()
                    && more <= Math.min(limits.maxMultiplier(), limits.maxBypassMultiplier())) {
                return new Detection(holdOffMs, shorterMs, more, ipv6IntervalMs(shorterMs, limits), true);
            }
        }
        int allowedMs = Math.min(intervalMs, limits.maxIntervalMs());
        return new Detection(
                holdOffMs,
                allowedMs,
                Math.min(limits.maxMultiplier(), packetsIn(intervalMs * multiplier, allowedMs)),
                ipv6IntervalMs(allowedMs, limits),
                false);
    }

    /** Whether BFD stays up for as long as the hold-off lasts. */
    public boolean outlastsHoldOff() {
        return intervalMs * (multiplier - 1) >= holdOffMs;
    }

    private static int ipv6IntervalMs(int intervalMs, TimerLimits limits) {
        return limits.minIpv6IntervalMs() == 0
                ? intervalMs
                : Math.min(limits.maxIntervalMs(), Math.max(limits.minIpv6IntervalMs(), 2 * intervalMs));
    }

    /** A shorter interval gets a higher multiplier, so that a link is never given up sooner than was asked. */
    private static int packetsIn(int detectionMs, int intervalMs) {
        return roundUp(detectionMs, intervalMs) / intervalMs;
    }

    private static int roundUp(double ms, int stepMs) {
        return (int) Math.ceil(ms / stepMs) * stepMs;
    }
}
