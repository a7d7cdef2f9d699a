package dev.lightloom.planner.topology;

import dev.lightloom.planner.constraints.Overlay;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.support.Progress;
import java.util.Optional;

/** A way to find the links of a network. */
public interface TopologySearch {
    /** The best layout found. If the method found none that keeps the promise, it is the nearest miss. */
    Layout design(Network network, Ledger limits, Progress progress);

    /**
     * Searches on from a design that the later stages could not complete, this time with their traffic on it. That is
     * much slower. Empty if the method is not to be departed from.
     */
    default Optional<Layout> mend(Layout nearMiss, Overlay later, Ledger limits, Progress progress) {
        return Optional.empty();
    }
}
