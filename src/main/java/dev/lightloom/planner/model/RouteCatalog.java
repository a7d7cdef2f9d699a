package dev.lightloom.planner.model;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.optics.LightBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The fiber routes worth trying between two sites, found on first use and shared by all threads: the few shortest
 * (Yen, 1971), a detour around the risks of each, and the shortest disjoint pair (Bhandari, 1999), which exists even where
 * the shortest route blocks every partner.
 */
public final class RouteCatalog {
    private static final int SHORTEST = 6;
    private static final int DETOURED = 3;
    private static final int PAIRS = 8;
    /** Finding an SRLG-disjoint pair is NP-hard, so the hunt for one ends after this many working routes. */
    private static final int MOST_TRIED_FOR_A_PAIR = 200;

    private static final double AVOID = 1e6;
    private static final int[] NO_FIBERS = {};

    private final int[] sites;
    private final FiberPlant plant;
    private final FiberRouting routing;

    private final AtomicReferenceArray<@Nullable List<OpticalPath>> plain;
    private final AtomicReferenceArray<@Nullable List<OpticalPath>> paired;
    private final AtomicReferenceArray<double @Nullable []> distances;

    RouteCatalog(FiberPlant plant, int[] sites) {

        this.plant = plant;
        this.sites = sites;
        routing = new FiberRouting(plant);
        plain = new AtomicReferenceArray<>(plant.siteCount() * plant.siteCount());
        distances = new AtomicReferenceArray<>(plant.siteCount());
        paired = new AtomicReferenceArray<>(plant.siteCount() * plant.siteCount());
    }

    /** Unprotected paths between two routers, shortest first; empty if no fibers join them. */
    public List<OpticalPath> unprotected(int router, int other) {
        return cached(plain, router, other, false);
    }

    /** 1+1 paths whose routes share no fiber and no SRLG, cheapest first. */
    public List<OpticalPath> protectedPairs(int router, int other) {
        return cached(paired, router, other, true);
    }

    /** The working route with its shortest disjoint partner, if it has one. The route starts at {@code site}. */
    public Optional<OpticalPath> protect(int site, int otherSite, int[] working) {
        return detour(site, otherSite, working)
                .filter(partner -> disjoint(working, partner))
                .map(partner -> plant.path(site, otherSite, working, partner));
    }

    /** The shortest path, if the routers are connected. */
    public Optional<OpticalPath> shortest(int router, int other) {
        int site = sites[router];
        int otherSite = sites[other];
        return routing.cheapest(site, otherSite, fiber -> 0)
                .map(route -> plant.path(site, otherSite, route, NO_FIBERS));
    }

    /** How far apart two routers are, in the measure by which routes are ranked; infinite if no fibers join them. */
    public double distance(int router, int other) {
        double[] from = distances.get(sites[router]);
        if (from == null) {
            from = routing.distancesFrom(sites[router]);
            distances.set(sites[router], from);
        }
        return from[sites[other]];
    }

    private List<OpticalPath> cached(
            AtomicReferenceArray<@Nullable List<OpticalPath>> cache, int router, int other, boolean pairs) {
        int low = Math.min(sites[router], sites[other]);
        int high = Math.max(sites[router], sites[other]);
        int key = low * plant.siteCount() + high;
        List<OpticalPath> known = cache.get(key);
        if (known == null) {
            cache.compareAndSet(
                    key, null, pairs ? findPairs(low, high, unprotected(router, other)) : findRoutes(low, high));
            known = requireNonNull(cache.get(key));
        }
        return known;
    }

    private List<OpticalPath> findRoutes(int from, int to) {
        if (from == to) {
            return List.of(plant.path(from, to, NO_FIBERS, NO_FIBERS));
        }
        List<int[]> routes = new ArrayList<>(routing.shortest(from, to, SHORTEST));
        if (routes.isEmpty()) {
            return List.of();
        }
        List.copyOf(routes.subList(0, Math.min(DETOURED, routes.size())))
                .forEach(route -> detour(from, to, route).ifPresent(routes::add));
        if (routes.stream().noneMatch(route -> disjoint(route, routes.get(0)))) {
            routes.addAll(routing.disjointPair(from, to));
        }
        routing.cheapest(from, to, fiber -> AVOID * plant.fiber(fiber).lengthKm())
                .ifPresent(routes::add);
        for (LightBudget budget : plant.budgets()) {
            IntPredicate tooLong = fiber -> !budget.crosses(plant.fiber(fiber));
            if (Arrays.stream(routes.get(0)).anyMatch(tooLong)) {
                routing.cheapest(from, to, fiber -> tooLong.test(fiber) ? AVOID : 0)
                        .ifPresent(routes::add);
            }
            if (budget.mindsQuality()
                    && Arrays.stream(routes.get(0))
                                    .mapToDouble(fiber -> budget.share(plant.fiber(fiber)))
                                    .sum()
                            > 1) {
                // The cleanest route may spare a regenerator that the shortest needs.
                routing.cheapest(
                                from,
                                to,
                                fiber -> AVOID
                                        * (tooLong.test(fiber) ? plant.fiberCount() : budget.share(plant.fiber(fiber))))
                        .ifPresent(routes::add);
            }
        }
        Set<String> seen = new HashSet<>();
        return routes.stream()
                .filter(route -> seen.add(Arrays.toString(route)))
                .map(route -> plant.path(from, to, route, NO_FIBERS))
                .toList();
    }

    private List<OpticalPath> findPairs(int from, int to, List<OpticalPath> routes) {
        if (from == to) {
            return List.of();
        }
        List<OpticalPath> pairs = routes.stream()
                .flatMap(route -> protect(from, to, route.working()).stream())
                .toList();
        if (pairs.isEmpty()
                && IntStream.range(0, plant.riskCount()).noneMatch(risk -> plant.separates(risk, from, to))) {
            pairs = routing.shortest(from, to, MOST_TRIED_FOR_A_PAIR).stream()
                    .flatMap(route -> protect(from, to, route).stream())
                    .toList();
        }
        return pairs.stream()
                .sorted(Comparator.comparingDouble(OpticalPath::costPerGbps))
                .limit(PAIRS)
                .toList();
    }

    /** The route that shares least with the given one. */
    private Optional<int[]> detour(int from, int to, int[] route) {
        BitSet risks = plant.risks(route);
        return routing.cheapest(from, to, fiber -> plant.exposed(fiber, risks) ? AVOID : 0);
    }

    private boolean disjoint(int[] route, int[] other) {
        return !plant.risks(route).intersects(plant.risks(other));
    }
}
