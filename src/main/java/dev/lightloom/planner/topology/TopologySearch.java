package dev.lightloom.planner.topology;

import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.support.Progress;

/** A method of designing a network from nothing but its inventory. */
public interface TopologySearch {
    /** The best layout found. If the method found none that keeps the promise, it is the nearest miss. */
    Layout design(Network network, Budgets budgets, Progress progress);
}
