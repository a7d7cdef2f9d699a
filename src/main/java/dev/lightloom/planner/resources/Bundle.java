package dev.lightloom.planner.resources;

/**
 * The lightpaths that a link gets for its need.
 *
 * @param lit whether any permitted transceiver can light the link at all
 * @param type -1 for a circuit
 * @param shortfallGbps how much of the need does not fit, because the capacity is stated or the bundle is full
 */
public record Bundle(
        double needGbps, boolean lit, int type, int members, double cost, double capacityGbps, double shortfallGbps) {
    /** The same lightpaths for another need, whether or not it fits. */
    public Bundle carrying(double gbps) {
        return new Bundle(gbps, lit, type, members, cost, capacityGbps, shortfallGbps);
    }
}
