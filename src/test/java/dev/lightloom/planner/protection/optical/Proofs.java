package dev.lightloom.planner.protection.optical;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.allocation.Allocator;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.RandomNetworks;
import dev.lightloom.verify.Verifier;
import java.util.List;

/** Hands a draft to the verifier, which shares no code with the searches. */
public final class Proofs {
    private Proofs() {}

    public static Plan verified(Inventory inventory, Draft draft) {
        Plan plan = Allocator.allocate(inventory, draft, null);
        assertThat(Verifier.verify(inventory, plan).findings()).isEmpty();
        return plan;
    }

    public static int protectedLinks(Plan plan) {
        return (int) plan.links().stream().filter(Link::opticallyProtected).count();
    }

    /** A random plant whose routers are all linked, with unequal demands. */
    public static String fullMesh(long seed, int sites) {
        String plant = RandomNetworks.yaml(seed, sites);
        List<String> routers = List.copyOf(Inventories.parse(plant).routers().keySet());
        StringBuilder links = new StringBuilder("links:\n");
        for (int a = 0; a < routers.size(); a++) {
            for (int b = a + 1; b < routers.size(); b++) {
                links.append("  l" + a + "-" + b + ": {ends: [" + routers.get(a) + ", " + routers.get(b)
                        + "], capacity_gbps: 100}\n");
            }
        }
        return plant + links;
    }
}
