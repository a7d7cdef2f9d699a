package dev.lightloom.planner.services;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.Fiber;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.inventory.Transceiver;
import dev.lightloom.planner.draft.DraftLink;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Links that are lit for services alone. They are in the IGP, so that RSVP-TE can use them, at a weight that keeps them
 * off every shortest path. Their names, {@code a-r1--b-r1-svc} and then {@code -svc2}, tell them from the demands' links.
 */
final class ServiceLinks {
    private static final String SUFFIX = "-svc";

    private final Inventory inventory;

    ServiceLinks(Inventory inventory) {
        this.inventory = inventory;
    }

    /** Once the operator lists such a link, it is a link like any other. */
    boolean includes(DraftLink link) {
        return !inventory.links().containsKey(link.id())
                && link.id().matches(Pattern.quote(stem(link.ends())) + "[0-9]*");
    }

    /** A name that nothing in the inventory has, and that is not among {@code taken}. */
    String name(Ends ends, Collection<String> taken) {
        String name = stem(ends);
        for (int number = 2; isTaken(name, taken); number++) {
            name = stem(ends) + number;
        }
        return name;
    }

    int weight(Ends ends) {
        return Math.min(maxWeight(inventory.router(ends.first())), maxWeight(inventory.router(ends.second())));
    }

    /** Why no link may be lit beside these, if that is so. */
    Optional<String> ban(List<DraftLink> demandLinks) {
        if (inventory.design().topology() == Design.Topology.FIXED) {
            return Optional.of("the topology is fixed; design.topology: optimize would allow them");
        }
        long longestPath = demandLinks.stream()
                .map(DraftLink::weight)
                .sorted(Comparator.reverseOrder())
                .limit(Math.max(0, inventory.routers().size() - 1))
                .mapToLong(Integer::longValue)
                .sum();
        boolean attractive = inventory.routers().values().stream()
                .anyMatch(router -> signals(router) && maxWeight(router) <= longestPath);
        return attractive
                ? Optional.of("the IGP weights are so high that a new link could draw other traffic")
                : Optional.empty();
    }

    /** Whether a deployed link can stay as it is under this inventory. */
    boolean isStillSound(DraftLink link) {
        Transceiver type = inventory.transceivers().get(link.transceiver());
        boolean endsSignal = link.ends().both().stream()
                .allMatch(name -> inventory.routers().containsKey(name) && signals(inventory.router(name)));
        return type != null
                && endsSignal
                && leads(link, link.route(), type)
                && (!link.opticallyProtected() || isProtectionSound(link, type));
    }

    static boolean signals(Router router) {
        return router.platform().has(RouterPlatform.Trait.RSVP);
    }

    private boolean isProtectionSound(DraftLink link, Transceiver type) {
        return inventory.design().opticalProtection() == Design.OpticalProtection.ALLOWED
                && leads(link, link.protectionRoute(), type)
                && Collections.disjoint(groups(link.route()), groups(link.protectionRoute()));
    }

    private List<String> groups(List<String> route) {
        return route.stream()
                .flatMap(fiber -> inventory.fiber(fiber).srlgs().stream())
                .toList();
    }

    private boolean leads(DraftLink link, List<String> route, Transceiver type) {
        String site = inventory.router(link.ends().first()).site();
        for (String name : route) {
            Fiber fiber = inventory.fibers().get(name);
            if (fiber == null || !fiber.ends().contains(site) || fiber.lengthKm() > type.reachKm()) {
                return false;
            }
            site = fiber.ends().opposite(site);
        }
        return site.equals(inventory.router(link.ends().second()).site());
    }

    private boolean isTaken(String name, Collection<String> taken) {
        return Stream.of(
                        taken,
                        inventory.links().keySet(),
                        inventory.routers().keySet(),
                        inventory.fibers().keySet(),
                        inventory.sharedRiskGroups().keySet())
                .flatMap(Collection::stream)
                .anyMatch(name::equalsIgnoreCase);
    }

    private int maxWeight(Router router) {
        return router.platform().maxWeight(inventory.igp().protocol());
    }

    private static String stem(Ends ends) {
        return ends.first() + "--" + ends.second() + SUFFIX;
    }
}
