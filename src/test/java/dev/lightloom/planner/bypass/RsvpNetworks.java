package dev.lightloom.planner.bypass;

import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.Fiber;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.inventory.Router;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.RandomNetworks;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Seeded inventories for RSVP-TE: the shared random networks, with more of what makes bypasses hard. */
final class RsvpNetworks {
    private static final List<String> FAILURES = List.of(
            "[fiber, srlg, lightpath]",
            "[fiber, srlg, lightpath, router]",
            "[fiber]",
            "[fiber, port, router]",
            "[router]");

    private RsvpNetworks() {}

    static Inventory random(long seed, int sites, String... overrides) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> settings = new ArrayList<>(List.of(
                "design.protection=rsvp",
                "design.failures=" + FAILURES.get(random.nextInt(FAILURES.size())),
                "design.priority_fraction="
                        + List.of("1", "0.5", "0.3", "1", "0").get(random.nextInt(5)),
                "design.restore_all=" + random.nextBoolean(),
                "design.optical_protection=" + (random.nextInt(3) == 0 ? "allowed" : "never")));
        settings.addAll(List.of(overrides));
        return Inventories.parse(
                RandomNetworks.yaml(seed, sites).replace("platform: frr", "platform: junos"),
                settings.toArray(String[]::new));
    }

    /** Gives the first two sites with a router a second one, and their demands to the site as a whole. */
    static Inventory withDualSites(long seed, int sites, String... overrides) {
        List<String> dual = random(seed, sites).routers().values().stream()
                .limit(2)
                .map(Router::site)
                .toList();
        return random(
                seed,
                sites,
                Stream.concat(
                                dual.stream()
                                        .map(site -> "routers." + site + "-r2={site: " + site + ", platform: iosxr}"),
                                Stream.of(overrides))
                        .toArray(String[]::new));
    }

    /** A fixed topology with one link on each fiber that joins two sites with routers. */
    static Inventory oneLinkPerFiber(Inventory inventory) {
        SortedMap<String, ListedLink> links = new TreeMap<>();
        for (Fiber fiber : inventory.fibers().values()) {
            List<String> routers = fiber.ends().both().stream()
                    .flatMap(site -> inventory.routersAt(site).stream().limit(1))
                    .map(Router::name)
                    .toList();
            if (routers.size() == 2) {
                links.put(
                        fiber.name(),
                        new ListedLink(
                                fiber.name(),
                                "",
                                new Ends(routers.get(0), routers.get(1)),
                                List.of(fiber.name()),
                                List.of(),
                                null,
                                null,
                                null,
                                false,
                                false,
                                List.of(),
                                null,
                                new TreeMap<>(),
                                new TreeMap<>(),
                                List.of()));
            }
        }
        return inventory.withLinks(links);
    }
}
