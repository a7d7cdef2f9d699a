package dev.lightloom.planner.baselines.topology;

import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.resources.Ledger;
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
    public Layout design(Network network, Ledger limits, Progress progress) {
        GreedyWalk walk = new GreedyWalk(network, limits, network.search().seed(), evaluator -> true);
        return this == ADD ? walk.add(progress) : walk.remove(this == REMOVE, (router, other) -> true, progress);
    }
}
