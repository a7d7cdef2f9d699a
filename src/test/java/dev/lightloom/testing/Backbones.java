package dev.lightloom.testing;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Alternate;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.Unprotected;
import dev.lightloom.planner.allocation.Allocator;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.verify.Verifier;
import dev.lightloom.verify.replay.Failure;
import dev.lightloom.verify.replay.Loss;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Large networks with fixed links and a full demand matrix, planned without a search. */
public final class Backbones {
    private static final List<String> PLATFORMS = List.of("iosxr", "junos", "sros", "frr");

    private Backbones() {}

    /** A jittered grid with some diagonals, and one link on each fiber. All weights are equal, so equal-cost paths abound. */
    public static Inventory inventory(int size) {
        return Inventories.parse(yaml(size));
    }

    public static String yaml(int size) {
        Random random = new Random(size);
        int columns = (int) Math.ceil(Math.sqrt(1.5 * size));
        StringBuilder sites = new StringBuilder("sites:\n");
        StringBuilder roadms = new StringBuilder("roadms:\n");
        StringBuilder routers = new StringBuilder("routers:\n");
        StringBuilder fibers = new StringBuilder("fibers:\n");
        StringBuilder links = new StringBuilder("links:\n");
        for (int site = 0; site < size; site++) {
            int row = site / columns;
            sites.append("  s" + site + ": {lat: " + (35 + row + random.nextInt(60) / 100.0) + ", lon: "
                    + (site % columns + random.nextInt(60) / 100.0) + "}\n");
            roadms.append("  s" + site + "-roadm: {site: s" + site + ", platform: openroadm}\n");
            routers.append("  s" + site + "-r1: {site: s" + site + ", platform: "
                    + PLATFORMS.get(site % PLATFORMS.size()) + "}\n");
            boolean hasWest = site % columns > 0;
            for (int other : new int[] {
                hasWest ? site - 1 : -1, site - columns, hasWest && random.nextInt(3) == 0 ? site - columns - 1 : -1
            }) {
                if (other >= 0) {
                    String name = "s" + other + "-s" + site;
                    fibers.append("  " + name + ": {ends: [s" + other + ", s" + site + "], length_km: 250}\n");
                    links.append("  " + name + ": {ends: [s" + other + "-r1, s" + site + "-r1], route: [" + name
                            + "], capacity_gbps: 800}\n");
                }
            }
        }
        return "format: 1\nname: backbone\ntransceivers:\n  400g: {rate_gbps: 400, port_cost: 25}\ndesign: {guarantee: best-effort}\n"
                + "traffic: {gravity: {largest_gbps: " + (200.0 / size) + ", seed: 1}}\n" + sites + roadms + routers
                + fibers + links;
    }

    /** Each link may use any other link of its router, the costliest case to verify. What is still lost is listed. */
    public static Plan plan(Inventory inventory) {
        Draft draft = Plans.draft(inventory);
        Map<String, List<String>> linksByRouter = new TreeMap<>();
        draft.links()
                .forEach(link -> link.ends()
                        .both()
                        .forEach(router -> linksByRouter
                                .computeIfAbsent(router, unused -> new ArrayList<>())
                                .add(link.id())));
        List<Alternate> alternates = new ArrayList<>();
        linksByRouter.forEach((router, links) -> links.forEach(link -> alternates.add(new Alternate(
                router,
                link,
                null,
                links.stream().filter(other -> !other.equals(link)).toList()))));
        Plan unlisted = Allocator.allocate(inventory, draft.withAlternates(alternates), null);
        List<Unprotected> unprotected = new ArrayList<>();
        Verifier.replay(inventory, unlisted)
                .forEach(
                        Failure.promised(inventory, unlisted),
                        outcome -> Loss.destinationsByPlace(outcome.repairing().losses())
                                .forEach((place, destinations) -> unprotected.add(new Unprotected(
                                        outcome.failure().name(), place.router(), List.copyOf(destinations)))));
        return Allocator.allocate(inventory, draft.withAlternates(alternates).withUnprotected(unprotected), unlisted);
    }
}
