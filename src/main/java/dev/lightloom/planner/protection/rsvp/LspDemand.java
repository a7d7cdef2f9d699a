package dev.lightloom.planner.protection.rsvp;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.ShortestPaths;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * All traffic from one router to another, which rides one LSP.
 *
 * @param standInGbps what it takes over when the other router of the head's site fails
 * @param servesSite whether some of it is for the tail's dual-router site, and so is owed even when the tail fails
 */
public record LspDemand(int head, int tail, double gbps, double standInGbps, boolean servesSite) {
    private record Pair(int head, int tail) {}

    Ends ends(Network network) {
        return new Ends(network.routerName(head), network.routerName(tail));
    }

    static List<LspDemand> of(Layout layout) {
        Evaluator igp = new Evaluator(layout, Evaluator.Precision.RESTORATION);
        igp.route();
        return of(layout.network(), igp.paths());
    }

    /**
     * The inventory's demands by LSP, in the order of their routers. Traffic from a dual-router site enters evenly at both
     * routers; traffic to one is steered, as the IGP steers it, to the nearer router, or evenly to both.
     */
    static List<LspDemand> of(Network network, ShortestPaths igp) {
        Inventory inventory = network.inventory();
        Map<String, List<Integer>> endpoints = new HashMap<>();
        Function<String, List<Integer>> routersAt = name -> endpoints.computeIfAbsent(
                name,
                unused -> inventory.routersAt(name).stream()
                        .map(router -> network.router(router.name()))
                        .toList());
        SortedMap<Pair, Double> rates =
                new TreeMap<>(Comparator.comparingInt(Pair::head).thenComparingInt(Pair::tail));
        Set<Pair> fromSite = new HashSet<>();
        Set<Pair> toSite = new HashSet<>();
        for (Demand demand : inventory.demands()) {
            List<Integer> heads = routersAt.apply(demand.from());
            List<Integer> exits = routersAt.apply(demand.to());
            for (int head : heads) {
                List<Integer> tails = nearest(igp, head, exits);
                tails.forEach(tail ->
                        rates.merge(new Pair(head, tail), demand.gbps() / heads.size() / tails.size(), Double::sum));
                for (int exit : exits) {
                    if (heads.size() > 1) {
                        fromSite.add(new Pair(head, exit));
                    }
                    if (exits.size() > 1) {
                        toSite.add(new Pair(head, exit));
                    }
                }
            }
        }
        return rates.entrySet().stream()
                .map(rate -> new LspDemand(
                        rate.getKey().head(),
                        rate.getKey().tail(),
                        rate.getValue(),
                        standInGbps(network, rate.getKey(), rates, fromSite),
                        toSite.contains(rate.getKey())))
                .toList();
    }

    private static List<Integer> nearest(ShortestPaths igp, int head, List<Integer> exits) {
        if (exits.size() == 1) {
            return exits;
        }
        long least =
                exits.stream().mapToLong(exit -> igp.distance(head, exit)).min().orElseThrow();
        return exits.stream().filter(exit -> igp.distance(head, exit) == least).toList();
    }

    /** What the twin sent to the tail's site is shared among the head's LSPs to that site. */
    private static double standInGbps(Network network, Pair pair, Map<Pair, Double> rates, Set<Pair> fromSite) {
        double handedOver = 0;
        int lsps = 0;
        for (int tail : new int[] {pair.tail(), network.twin(pair.tail())}) {
            Pair lost = new Pair(network.twin(pair.head()), tail);
            handedOver += fromSite.contains(lost) ? rates.getOrDefault(lost, 0.0) : 0;
            lsps += rates.containsKey(new Pair(pair.head(), tail)) ? 1 : 0;
        }
        return handedOver / lsps;
    }
}
