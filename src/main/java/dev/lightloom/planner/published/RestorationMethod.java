package dev.lightloom.planner.published;

import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.topology.Budgets;
import dev.lightloom.planner.topology.TopologySearch;
import dev.lightloom.support.Progress;

/** The three greedy methods of the dissertation's section 3.4.2. They promise restoration only. */
public enum RestorationMethod implements TopologySearch {
    /** Removes links from a full mesh, balancing the routes at each step. */
    REMOVE,
    /** Adds links to a copy of the fiber topology. */
    ADD,
    /** Like {@link #REMOVE}, with every link on its route of fewest fibers. */
    FIXED;

    @Override
    public Layout design(Network network, Budgets budgets, Progress progress) {
        GreedyWalk walk = new GreedyWalk(network, budgets, network.design().seed(), evaluator -> true);
        return this == ADD ? walk.add(progress) : walk.remove(this == REMOVE, (router, other) -> true, progress);
    }
}
