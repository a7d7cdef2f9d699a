package dev.lightloom.planner.protection.optical;

/** Which routes an unprotected link may take. Off a ring, all but {@link #ANY} mean the shortest route. */
public enum RingRouting {
    /** Shortest; links between opposite nodes take the two sides of the ring in turn. */
    ALTERNATING,
    /** Shortest; links between opposite nodes all run clockwise from the lower node. */
    NON_ALTERNATING,
    /** Shortest; links between opposite nodes take either side. */
    SHORTEST,
    /** A detour too, which takes less spectrum than the 1+1 route that it may save. */
    ANY
}
