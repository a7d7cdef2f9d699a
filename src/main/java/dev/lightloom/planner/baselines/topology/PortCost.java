package dev.lightloom.planner.baselines.topology;

import dev.lightloom.planner.resources.Bundle;
import dev.lightloom.planner.resources.Sizing;
import dev.lightloom.planner.routing.Objective;

/** The cost of the links as sized (the dissertation's section 3.3.2). A link that cannot carry its need is all but unaffordable. */
record PortCost(Sizing sizing, double faultPrice) implements Objective {
    /** Stands for the dissertation's infinite cost, but still ranks two broken networks. */
    static final double PROHIBITIVE = 1e9;

    @Override
    public double link(int link, double needGbps) {
        Bundle size = sizing.of(link, needGbps);
        return size.cost() + (size.shortfallGbps() > 0 ? PROHIBITIVE : 0);
    }
}
