package dev.lightloom.planner.bypass;

/** The bypass of a facility while it is being planned: its path, and what it is handed in each failure. */
final class Detour {
    final Facility facility;

    /** The failures of the protected link. */
    final int[] failures;

    /** In step with {@link #failures}. */
    final double[] gbps;

    /** Changed only by {@link Tunnels}, which keeps the loads in step. */
    int[] path;

    Detour(Facility facility, int[] failures, int[] path) {
        this.facility = facility;
        this.failures = failures;
        this.path = path;
        gbps = new double[failures.length];
    }

    double mostGbps() {
        double most = 0;
        for (double rate : gbps) {
            most = Math.max(most, rate);
        }
        return most;
    }

    boolean crosses(int link) {
        for (int arc : path) {
            if (arc >> 1 == link) {
                return true;
            }
        }
        return false;
    }
}
