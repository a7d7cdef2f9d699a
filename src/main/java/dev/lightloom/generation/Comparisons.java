package dev.lightloom.generation;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.planner.draft.Comparison;
import dev.lightloom.support.Progress;
import java.util.LinkedHashMap;
import java.util.Map;

/** Finds the families of methods that apply to an inventory, and compares the methods of each. */
public final class Comparisons {
    private Comparisons() {}

    /** The comparisons by their JSON keys, in the order in which to print them. */
    public static Map<String, Comparison> of(Inventory inventory, Progress progress) {
        Design design = inventory.design();
        Map<String, Comparison> comparisons = new LinkedHashMap<>();
        if (comparisons.isEmpty()
                || (design.topology() == Design.Topology.OPTIMIZE && design.protection() != Design.Protection.RSVP)) {
            comparisons.put("topology", DesignComparison.of(inventory, progress));
        }
        return comparisons;
    }
}
