package dev.lightloom.planner.baselines.topology;

/** How the published methods are cut down for networks on which they would take days. */
public final class Sampling {
    /** Each step tries this many candidates at random, from a shortlist of the most promising. */
    static final int CANDIDATES = 12;

    static final int SHORTLIST = 48;
    static final int STEPS_PER_ROUTING = 25;
    private static final int MOST_ROUTERS_IN_FULL = 30;

    private Sampling() {}

    public static boolean appliesTo(int routers) {
        return routers > MOST_ROUTERS_IN_FULL;
    }
}
