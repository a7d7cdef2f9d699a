package dev.lightloom.planner.services.engine;

/** What a path search minimizes first. The two that mind congestion break ties by the fullest fiber that they light. */
enum Metric {
    /** MDLC-IRA: the fewest routers, then the least congestion. */
    LEAST_DELAY,
    /** MBLC-IRA: the least added bandwidth summed over fibers, then the least congestion. */
    LEAST_BANDWIDTH,
    /** IP-hop routing and DMWP. */
    FEWEST_LINKS,
    /** Physical-hop routing. */
    FEWEST_FIBERS;

    /** The cost of an IP link that crosses this many fibers and has to find this much more bandwidth. */
    long ofLink(int fibers, long units) {
        return (countsLinks() ? 1 : 0) + fibers * ofFiber(units);
    }

    long ofFiber(long units) {
        return switch (this) {
            case LEAST_DELAY, FEWEST_LINKS -> 0;
            case LEAST_BANDWIDTH -> units;
            case FEWEST_FIBERS -> 1;
        };
    }

    boolean countsLinks() {
        return this == LEAST_DELAY || this == FEWEST_LINKS;
    }

    boolean mindsCongestion() {
        return this == LEAST_DELAY || this == LEAST_BANDWIDTH;
    }
}
