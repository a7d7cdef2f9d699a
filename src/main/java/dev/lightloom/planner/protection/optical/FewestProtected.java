package dev.lightloom.planner.protection.optical;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.support.Progress;
import java.util.Optional;

/** The cheapest set of 1+1 links in a listed full mesh, and the alternates of the rest. */
public final class FewestProtected {
    private FewestProtected() {}

    /**
     * The best design found in which priority traffic fits the links' own capacity. Empty if the inventory lists no such
     * mesh, or if no design fits the spectrum.
     */
    public static Optional<Draft> design(Inventory inventory, Progress progress) {
        return Mesh.listed(inventory, RingRouting.ANY)
                .flatMap(mesh -> ProtectionSearch.run(mesh, 1, progress).best())
                .map(MeshDesign::draft);
    }

    /** Whether such a design leaves nothing to weigh: no capacity can be bought, and none is needed after convergence. */
    public static boolean isWholeProblem(Inventory inventory) {
        return !inventory.design().search().mayAddLinks()
                && !inventory.design().promise().restoreAll()
                && inventory.links().values().stream().allMatch(link -> link.capacityGbps() != null);
    }
}
