package dev.lightloom.inventory.traffic;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Router;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names that demands may use, indexed so that each lookup takes constant time. */
final class Endpoints {
    private final Map<String, List<String>> routersBySite = new HashMap<>();
    private final Map<String, String> siteByRouter = new HashMap<>();

    Endpoints(Inventory inventory) {
        for (Router router : inventory.routers().values()) {
            routersBySite
                    .computeIfAbsent(router.site(), unused -> new ArrayList<>())
                    .add(router.name());
            siteByRouter.put(router.name(), router.site());
        }
    }

    List<String> sitesWithRouters() {
        return routersBySite.keySet().stream().sorted().toList();
    }

    boolean hasRouter(String endpoint) {
        return routersBySite.containsKey(endpoint) || siteByRouter.containsKey(endpoint);
    }

    /** A site of one router is named by that router. */
    String canonical(String endpoint) {
        List<String> routers = routersBySite.getOrDefault(endpoint, List.of());
        return routers.size() == 1 ? routers.get(0) : endpoint;
    }

    /** Whether one canonical endpoint is the other, or is one of its routers. */
    boolean overlap(String first, String second) {
        return first.equals(second) || first.equals(siteByRouter.get(second)) || second.equals(siteByRouter.get(first));
    }
}
