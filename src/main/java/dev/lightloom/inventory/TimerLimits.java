package dev.lightloom.inventory;

import java.math.BigInteger;

/**
 * The timers by which a platform can be told to notice that a link has failed.
 *
 * @param minIpv6IntervalMs above 0 where IPv6 sessions must be slower than IPv4's
 * @param maxBypassIntervalMs the longest interval, and then the highest multiplier, at which BFD can trigger a bypass
 */
public record TimerLimits(
        int minIntervalMs,
        int maxIntervalMs,
        int minMultiplier,
        int maxMultiplier,
        int minIpv6IntervalMs,
        int maxBypassIntervalMs,
        int maxBypassMultiplier,
        int minHoldOffMs,
        int holdOffStepMs) {

    /** The timers that both platforms take. */
    public TimerLimits and(TimerLimits other) {
        int common = BigInteger.valueOf(holdOffStepMs)
                .gcd(BigInteger.valueOf(other.holdOffStepMs))
                .intValue();
        return new TimerLimits(
                Math.max(minIntervalMs, other.minIntervalMs),
                Math.min(maxIntervalMs, other.maxIntervalMs),
                Math.max(minMultiplier, other.minMultiplier),
                Math.min(maxMultiplier, other.maxMultiplier),
                Math.max(minIpv6IntervalMs, other.minIpv6IntervalMs),
                Math.min(maxBypassIntervalMs, other.maxBypassIntervalMs),
                Math.min(maxBypassMultiplier, other.maxBypassMultiplier),
                Math.max(minHoldOffMs, other.minHoldOffMs),
                holdOffStepMs / common * other.holdOffStepMs);
    }

    public boolean isSatisfiable() {
        return minIntervalMs <= maxIntervalMs && minMultiplier <= maxMultiplier;
    }
}
