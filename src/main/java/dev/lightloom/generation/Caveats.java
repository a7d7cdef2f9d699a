package dev.lightloom.generation;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.planner.services.ServicePlanner;
import dev.lightloom.support.Figures;
import java.util.ArrayList;
import java.util.List;

/** Where an inventory's promise rests on something that its devices cannot be made to do. */
final class Caveats {
    private Caveats() {}

    static List<String> of(Inventory inventory) {
        List<String> caveats = new ArrayList<>();
        if (inventory.design().protection() == Design.Protection.RSVP) {
            List<String> unbound = inventory.routers().values().stream()
                    .filter(router -> router.platform().has(RouterPlatform.Trait.CHOOSES_BYPASS))
                    .map(Router::name)
                    .toList();
            if (!unbound.isEmpty()) {
                caveats.add("a bypass cannot be bound to a link on " + Figures.count(unbound.size(), "router")
                        + ", such as " + unbound.get(0)
                        + "; one planned for another link may be taken, and that is not verified");
            }
            if (inventory.design().restoreAll()) {
                caveats.add(
                        "the converged state is verified with traffic split over equal-cost paths, but a rerouted LSP takes just one of them");
            }
        }
        caveats.addAll(ServicePlanner.caveats(inventory));
        return caveats;
    }
}
