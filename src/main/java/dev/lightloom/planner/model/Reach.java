package dev.lightloom.planner.model;

import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.Fiber;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Transceiver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Places regenerators along a route. Going as far as possible before each one needs the fewest. */
public final class Reach {
    private Reach() {}

    /** The route cut into segments, or empty if one fiber alone is beyond the transceiver's reach. */
    public static Optional<List<List<String>>> segments(Inventory inventory, Transceiver type, List<String> route) {
        List<List<String>> segments = new ArrayList<>();
        int start = 0;
        double runKm = 0;
        for (int i = 0; i < route.size(); i++) {
            double lengthKm = inventory.fiber(route.get(i)).lengthKm();
            if (lengthKm > type.reachKm()) {
                return Optional.empty();
            }
            if (runKm + lengthKm > type.reachKm()) {
                segments.add(route.subList(start, i));
                start = i;
                runKm = 0;
            }
            runKm += lengthKm;
        }
        if (!route.isEmpty()) {
            segments.add(route.subList(start, route.size()));
        }
        return Optional.of(segments);
    }

    /** The price of one lightpath on these routes; infinite if the transceiver cannot follow them. */
    public static double lightpathCost(
            Inventory inventory, Transceiver type, List<String> route, List<String> protectionRoute) {
        int regenerators = 0;
        for (List<String> fibers : List.of(route, protectionRoute)) {
            Optional<List<List<String>>> segments = segments(inventory, type, fibers);
            if (segments.isEmpty()) {
                return Double.POSITIVE_INFINITY;
            }
            regenerators += Math.max(0, segments.get().size() - 1);
        }
        return type.lightpathCost(regenerators, !protectionRoute.isEmpty());
    }

    /** Whether the fibers exist, and lead from the first router's site to the second's. */
    public static boolean leadsBetween(Inventory inventory, Ends routers, List<String> route) {
        String at = inventory.router(routers.first()).site();
        for (String name : route) {
            Fiber fiber = inventory.fibers().get(name);
            if (fiber == null || !fiber.ends().contains(at)) {
                return false;
            }
            at = fiber.ends().opposite(at);
        }
        return at.equals(inventory.router(routers.second()).site());
    }
}
