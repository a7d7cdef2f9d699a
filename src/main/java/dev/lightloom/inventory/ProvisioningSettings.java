package dev.lightloom.inventory;

/**
 * How services are admitted.
 *
 * @param maxHops the most IP links on a working path; {@link Integer#MAX_VALUE} when not stated
 * @param controller whether something keeps a service off its standby path when no capacity is held for it there
 */
public record ProvisioningSettings(Policy policy, FailureOdds failureOdds, int maxHops, boolean controller) {
    public enum Policy {
        MDLC_PSP,
        MDLC,
        IP_HOP,
        PHYSICAL_HOP,
        PASFF,
        P1P,
        P2P
    }

    /** How likely each fiber is to be the one that is cut. */
    public enum FailureOdds {
        EQUAL,
        LENGTH,
        STATED
    }
}
