package dev.lightloom.planner.protection.optical;

import dev.lightloom.plan.Alternate;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.DraftLink;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.model.OpticalPath;
import dev.lightloom.planner.model.RouteCatalog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The two links between two sites take disjoint routes, and each router's alternate is the other router of its site.
 * Which router takes which route is chosen so that a cut loads both directions of the link inside the site evenly: on a
 * ring by alternating from site to site (Theorem 7), and from there by swaps for as long as they help.
 */
final class DiverseRouting {
    private final DualSites sites;
    private final int count;
    private final RouteCatalog catalog;
    /** By the two sites, either way round, and then route. On a ring the first runs clockwise from the lower site. */
    private final OpticalPath[][][] routes;

    DiverseRouting(DualSites sites) {
        this.sites = sites;
        count = sites.count();
        catalog = sites.network().routes();
        routes = new OpticalPath[count][count][];
        Optional<Ring> ring = Ring.of(sites.network().inventory());
        for (int low = 0; low < count; low++) {
            for (int high = low + 1; high < count; high++) {
                routes[low][high] = disjointRoutes(ring, low, high);
                routes[high][low] = routes[low][high];
            }
        }
    }

    Draft draft() {
        int[][] firstRouteAt = IntStream.range(0, count).mapToObj(this::balance).toArray(int[][]::new);
        List<DraftLink> inside = IntStream.range(0, count)
                .mapToObj(site -> sites.link(
                        sites.router(site, 0),
                        sites.router(site, 1),
                        catalog.unprotected(sites.number(site, 0), sites.number(site, 1))
                                .get(0)))
                .toList();
        List<DraftLink> links = new ArrayList<>(inside);
        List<Alternate> alternates = new ArrayList<>();
        for (int low = 0; low < count; low++) {
            for (int high = low + 1; high < count; high++) {
                for (int route = 0; route < 2; route++) {
                    DraftLink link = sites.link(
                            sites.router(low, firstRouteAt[low][high] ^ route),
                            sites.router(high, firstRouteAt[high][low] ^ route),
                            routes[low][high][route]);
                    links.add(link);
                    alternates.add(new Alternate(
                            link.ends().first(),
                            link.id(),
                            null,
                            List.of(inside.get(low).id())));
                    alternates.add(new Alternate(
                            link.ends().second(),
                            link.id(),
                            null,
                            List.of(inside.get(high).id())));
                }
            }
        }
        return Draft.of(links, sites.network().usesAlternates() ? alternates : List.of());
    }

    /** Where the plant has no disjoint pair, these are the two that share least. */
    private OpticalPath[] disjointRoutes(Optional<Ring> ring, int low, int high) {
        Network network = sites.network();
        int first = sites.number(low, 0);
        int second = sites.number(high, 0);
        Function<List<String>, OpticalPath> path =
                route -> network.plant().path(network.site(first), network.site(second), route, List.of());
        if (ring.isPresent()) {
            return Stream.of(true, false)
                    .map(clockwise ->
                            ring.get().route(ring.get().node(low), ring.get().node(high), clockwise))
                    .map(path)
                    .toArray(OpticalPath[]::new);
        }
        List<OpticalPath> pairs = catalog.protectedPairs(first, second);
        if (!pairs.isEmpty()) {
            return new OpticalPath[] {
                path.apply(pairs.get(0).routeFrom(network.site(first))),
                path.apply(pairs.get(0).protectionRouteFrom(network.site(first)))
            };
        }
        List<OpticalPath> known = catalog.unprotected(first, second);
        OpticalPath shortest = known.stream().findFirst().orElseThrow(() -> sites.noRoute(low, high));
        return new OpticalPath[] {
            shortest,
            Collections.min(
                    known,
                    Comparator.comparingLong(other -> risks().filter(shortest::failsWith)
                            .filter(other::failsWith)
                            .count()))
        };
    }

    /** For each other site, the router here that takes the first route to it. */
    private int[] balance(int site) {
        // Going clockwise from here, the routers take the clockwise route in turn.
        int[] router = IntStream.range(0, count)
                .map(other -> (Math.floorMod(other - site, count) + (other < site ? 1 : 0)) % 2)
                .toArray();
        double worst = worstRerouted(site, router);
        boolean improved = true;
        while (improved) {
            improved = false;
            for (int other = 0; other < count; other++) {
                router[other] ^= 1;
                double changed = worstRerouted(site, router);
                if (changed < worst * (1 - 1e-9)) {
                    worst = changed;
                    improved = true;
                } else {
                    router[other] ^= 1;
                }
            }
        }
        return router;
    }

    /** The most that a cut sends one way through the site. A trace of all the others lets swaps work off equal peaks one by one. */
    private double worstRerouted(int site, int[] router) {
        double[] peaks = risks().mapToDouble(risk -> {
                    double[] rerouted = new double[2];
                    for (int other = 0; other < count; other++) {
                        for (int route = 0; other != site && route < 2; route++) {
                            rerouted[router[other] ^ route] +=
                                    routes[site][other][route].failsWith(risk) ? sites.gbps(site, other) : 0;
                        }
                    }
                    return Math.max(rerouted[0], rerouted[1]);
                })
                .toArray();
        return Arrays.stream(peaks).max().orElse(0)
                + 1e-3 * Arrays.stream(peaks).average().orElse(0);
    }

    private IntStream risks() {
        return IntStream.range(0, sites.network().plant().riskCount());
    }
}
