package dev.lightloom.conformance;

import dev.lightloom.conformance.FrrLab.NextHops;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.RouterIdentity;
import dev.lightloom.testing.ReadBack;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.WeightedMultigraph;

/** The next hops that a plan promises on FRR routers, from its weights and alternates alone. */
final class FrrPrediction {
    private final Inventory inventory;
    private final Plan plan;
    private final List<Link> live;
    private final FloydWarshallShortestPaths<String, String> paths;

    FrrPrediction(Inventory inventory, Plan plan, List<Link> cut) {
        this.inventory = inventory;
        this.plan = plan;
        live = plan.links().stream().filter(link -> !cut.contains(link)).toList();
        Graph<String, String> graph = new WeightedMultigraph<>(null, null);
        inventory.routers().keySet().forEach(graph::addVertex);
        for (Link link : live) {
            graph.addEdge(link.first().router(), link.second().router(), link.id());
            graph.setEdgeWeight(link.id(), link.weight());
        }
        paths = new FloydWarshallShortestPaths<>(graph);
    }

    /** A router's routes to the loopbacks of all others, by prefix. */
    Map<String, NextHops> loopbackRoutes(String router) {
        Map<String, NextHops> routes = new TreeMap<>();
        for (RouterIdentity other : plan.routers()) {
            if (!other.name().equals(router)) {
                NextHops nextHops = nextHops(router, List.of(other.name()));
                Stream.concat(Stream.of(other.loopback()), Stream.ofNullable(other.loopback6()))
                        .forEach(prefix -> routes.put(prefix.toString(), nextHops));
            }
        }
        return routes;
    }

    /** The next hops to a prefix that these routers advertise. */
    NextHops nextHops(String router, List<String> destination) {
        List<Link> links = live.stream().filter(link -> link.touches(router)).toList();
        Function<Link, String> far = link -> link.endOpposite(router).router();
        List<Link> primary = links.stream()
                .filter(link -> link.weight() + distance(far.apply(link), destination) == distance(router, destination))
                .toList();
        // Equal-cost paths through different neighbours get no alternate.
        Set<String> allowed = primary.stream().map(far).distinct().count() == 1
                ? ReadBack.planned(inventory, plan, router, primary.get(0), destination.get(0))
                : Set.of();
        return new NextHops(
                primary.stream().map(link -> link.endAt(router).bundle()).collect(Collectors.toSet()),
                links.stream()
                        .filter(link -> distance(far.apply(link), destination)
                                < distance(far.apply(link), List.of(router)) + distance(router, destination))
                        .map(link -> link.endAt(router).bundle())
                        .filter(allowed::contains)
                        .collect(Collectors.toSet()));
    }

    private double distance(String from, List<String> destination) {
        return destination.stream()
                .mapToDouble(to -> paths.getPathWeight(from, to))
                .min()
                .orElseThrow();
    }
}
