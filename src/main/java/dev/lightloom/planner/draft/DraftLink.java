package dev.lightloom.planner.draft;

import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Link;
import java.util.List;

/** An IP link of {@code lightpaths} members between two routers. Routes run from the first end to the second. */
public record DraftLink(
        String id,
        Ends ends,
        int weight,
        List<String> route,
        List<String> protectionRoute,
        String transceiver,
        int lightpaths) {
    static DraftLink of(Link link) {
        return new DraftLink(
                link.id(),
                new Ends(link.first().router(), link.second().router()),
                link.weight(),
                link.route(),
                link.protectionRoute(),
                link.lightpaths().get(0).transceiver(),
                link.lightpaths().size());
    }

    public boolean opticallyProtected() {
        return !protectionRoute.isEmpty();
    }

    public double capacityGbps(Inventory inventory) {
        return lightpaths * inventory.transceiver(transceiver).rateGbps();
    }

    /** Infinite if the transceiver cannot cross one of the fibers. */
    public double cost(Inventory inventory) {
        return lightpaths * Reach.lightpathCost(inventory, inventory.transceiver(transceiver), route, protectionRoute);
    }

    public DraftLink withWeight(int changed) {
        return new DraftLink(id, ends, changed, route, protectionRoute, transceiver, lightpaths);
    }

    public DraftLink withRoutes(List<String> working, List<String> protection) {
        return new DraftLink(id, ends, weight, working, protection, transceiver, lightpaths);
    }

    public DraftLink withMembers(String type, int count) {
        return new DraftLink(id, ends, weight, route, protectionRoute, type, count);
    }
}
