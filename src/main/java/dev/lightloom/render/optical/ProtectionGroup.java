package dev.lightloom.render.optical;

/**
 * One end of a 1+1 lightpath: a splitter that sends on both routes and a switch that receives from one.
 *
 * @param workingPort the add/drop port of the working route, which also numbers the group
 */
public record ProtectionGroup(
        String label,
        Side side,
        int workingPort,
        int protectionPort,
        boolean revertive,
        long waitToRestoreMs,
        int holdOffMs) {

    /** Where the switch stands. One laser has one frequency, so two frequencies need a transponder each. */
    public enum Side {
        /** Between one transponder and both add/drop ports. */
        LINE,
        /** Between the router port and two transponders. */
        CLIENT
    }
}
