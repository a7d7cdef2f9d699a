package dev.lightloom.planner.protection.optical;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Fiber;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Router;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A fiber plant that is one cycle. Its nodes are the sites with routers, numbered clockwise; others only pass light. */
public final class Ring {
    private final List<String> sites;
    /** Fiber i leads clockwise from site i. */
    private final List<String> fibers;

    private final List<String> nodes;

    private Ring(List<String> sites, List<String> fibers, List<String> nodes) {
        this.sites = sites;
        this.fibers = fibers;
        this.nodes = nodes;
    }

    public static Optional<Ring> of(Inventory inventory) {
        Map<String, List<Fiber>> fibersAt = new TreeMap<>();
        for (Fiber fiber : inventory.fibers().values()) {
            fiber.ends()
                    .both()
                    .forEach(site -> fibersAt.computeIfAbsent(site, unused -> new ArrayList<>())
                            .add(fiber));
        }
        Set<String> routed =
                inventory.routers().values().stream().map(Router::site).collect(Collectors.toSet());
        if (routed.size() < 3
                || !fibersAt.keySet().containsAll(routed)
                || fibersAt.values().stream().anyMatch(at -> at.size() != 2)) {
            return Optional.empty();
        }
        List<String> sites = new ArrayList<>();
        List<String> fibers = new ArrayList<>();
        String site = Collections.min(routed);
        while (!sites.contains(site)) {
            Fiber onward = requireNonNull(fibersAt.get(site)).stream()
                    .filter(fiber -> !fibers.contains(fiber.name()))
                    .findFirst()
                    .orElseThrow();
            sites.add(site);
            fibers.add(onward.name());
            site = onward.ends().opposite(site);
        }
        return sites.size() == fibersAt.size()
                ? Optional.of(new Ring(
                        sites, fibers, sites.stream().filter(routed::contains).toList()))
                : Optional.empty();
    }

    public int size() {
        return nodes.size();
    }

    public int position(String site) {
        return nodes.indexOf(site);
    }

    public String node(int position) {
        return nodes.get(Math.floorMod(position, size()));
    }

    int clockwiseHops(String from, String to) {
        return Math.floorMod(position(to) - position(from), size());
    }

    List<String> route(String from, String to, boolean clockwise) {
        List<String> route = new ArrayList<>();
        int step = clockwise ? 1 : sites.size() - 1;
        for (int at = sites.indexOf(from); !sites.get(at).equals(to); at = (at + step) % sites.size()) {
            route.add(fibers.get(clockwise ? at : (at + step) % sites.size()));
        }
        return List.copyOf(route);
    }

    /** The routes that a routing allows between two nodes, the shorter first. */
    List<List<String>> routes(String from, String to, RingRouting routing) {
        int ahead = 2 * clockwiseHops(from, to);
        int lower = Math.min(position(from), position(to));
        boolean fromLower = position(from) == lower;
        boolean clockwise = ahead != size()
                ? ahead < size()
                : fromLower == (routing == RingRouting.NON_ALTERNATING || lower % 2 == 0);
        boolean both = routing == RingRouting.ANY || (routing == RingRouting.SHORTEST && ahead == size());
        return both
                ? List.of(route(from, to, clockwise), route(from, to, !clockwise))
                : List.of(route(from, to, clockwise));
    }

    /**
     * Whether Theorem 8 crosses the two links on this route: it does when they are an odd number of hops long. An even
     * ring counts one more hop on its last fiber, so that every way round the ring changes routers.
     */
    boolean crosses(List<String> route) {
        int hops = 0;
        for (String fiber : route) {
            hops += nodes.contains(sites.get(fibers.indexOf(fiber))) ? 1 : 0;
        }
        boolean fictitiousNode = size() % 2 == 0 && route.contains(fibers.get(fibers.size() - 1));
        return (hops % 2 == 1) != fictitiousNode;
    }
}
