package dev.lightloom.planner.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.BhandariKDisjointShortestPaths;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/**
 * Shortest routes through the fiber plant, as lists of fibers. A design asks for thousands of them, and a profile showed a
 * general graph library to take a tenth of a run for that. It is safe to use from several threads.
 */
final class FiberRouting {
    private record Reached(int site, double distance) implements Comparable<Reached> {
        @Override
        public int compareTo(Reached other) {
            return distance != other.distance
                    ? Double.compare(distance, other.distance)
                    : Integer.compare(site, other.site);
        }
    }

    private final FiberPlant plant;
    private final double[] weights;

    FiberRouting(FiberPlant plant) {
        this.plant = plant;
        double meanKm = IntStream.range(0, plant.fiberCount())
                .mapToDouble(plant::lengthKm)
                .average()
                .orElse(0);
        // Each fiber is one more cut that can hit the link; length, which costs regenerators, counts for less.
        weights = IntStream.range(0, plant.fiberCount())
                .mapToDouble(fiber -> 1 + 0.5 * plant.lengthKm(fiber) / Math.max(meanKm, 1e-9))
                .toArray();
    }

    /** By site; infinite where no fibers lead. */
    double[] distancesFrom(int site) {
        return search(site, -1, weights, new int[plant.siteCount()]);
    }

    Optional<int[]> cheapest(int from, int to, IntToDoubleFunction surcharge) {
        double[] charged = new double[weights.length];
        Arrays.setAll(charged, fiber -> weights[fiber] + surcharge.applyAsDouble(fiber));
        return route(from, to, charged);
    }

    /** The shortest routes that pass no site twice. Each leaves an earlier one at some site, by the best way that is new (Yen, 1971). */
    List<int[]> shortest(int from, int to, int count) {
        List<int[]> routes = new ArrayList<>();
        NavigableSet<int[]> candidates =
                new TreeSet<>(Comparator.comparingDouble(this::weight).thenComparing(Arrays::compare));
        route(from, to, weights).ifPresent(candidates::add);
        while (routes.size() < count && !candidates.isEmpty()) {
            int[] newest = requireNonNull(candidates.pollFirst());
            routes.add(newest);
            double[] open = weights.clone();
            for (int shared = 0, site = from;
                    shared < newest.length && routes.size() < count;
                    site = plant.farSite(newest[shared++], site)) {
                int[] root = Arrays.copyOf(newest, shared);
                for (int[] known : routes) {
                    if (Arrays.mismatch(root, known) == shared) {
                        open[known[shared]] = Double.POSITIVE_INFINITY;
                    }
                }
                route(site, to, open)
                        .ifPresent(rest -> candidates.add(IntStream.concat(Arrays.stream(root), Arrays.stream(rest))
                                .toArray()));
                for (int fiber : plant.fibersAt(site)) {
                    open[fiber] = Double.POSITIVE_INFINITY;
                }
            }
        }
        return routes;
    }

    /** The shortest two routes that share no fiber (Bhandari, 1999), or one if there are no such two. */
    List<int[]> disjointPair(int from, int to) {
        // One vertex in the middle of each fiber and direction, so that parallel fibers need no special care.
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        int sites = plant.siteCount();
        for (int side = 0; side < 2 * weights.length; side++) {
            int start = side % 2 == 0 ? plant.firstSite(side / 2) : plant.secondSite(side / 2);
            Graphs.addEdgeWithVertices(graph, start, sites + side, weights[side / 2]);
            Graphs.addEdgeWithVertices(graph, sites + side, plant.farSite(side / 2, start), weights[side / 2]);
        }
        return new BhandariKDisjointShortestPaths<>(graph)
                .getPaths(from, to, 2).stream()
                        .map(path -> path.getVertexList().stream()
                                .filter(vertex -> vertex >= sites)
                                .mapToInt(middle -> (middle - sites) / 2)
                                .toArray())
                        .toList();
    }

    private double weight(int[] route) {
        double sum = 0;
        for (int fiber : route) {
            sum += weights[fiber];
        }
        return sum;
    }

    private Optional<int[]> route(int from, int to, double[] fiberWeights) {
        int[] onward = new int[plant.siteCount()];
        if (Double.isInfinite(search(to, from, fiberWeights, onward)[from])) {
            return Optional.empty();
        }
        IntStream.Builder route = IntStream.builder();
        for (int site = from; site != to; site = plant.farSite(onward[site], site)) {
            route.add(onward[site]);
        }
        return Optional.of(route.build().toArray());
    }

    /** Dijkstra's algorithm, as far as the goal. It notes each site's fiber towards the root. */
    private double[] search(int root, int goal, double[] fiberWeights, int[] towardsRoot) {
        double[] distance = new double[plant.siteCount()];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        distance[root] = 0;
        PriorityQueue<Reached> queue = new PriorityQueue<>();
        for (Reached next = new Reached(root, 0); next != null && next.site() != goal; next = queue.poll()) {
            for (int fiber : plant.fibersAt(next.site())) {
                int far = plant.farSite(fiber, next.site());
                if (next.distance() + fiberWeights[fiber] < distance[far]) {
                    distance[far] = next.distance() + fiberWeights[fiber];
                    towardsRoot[far] = fiber;
                    queue.add(new Reached(far, distance[far]));
                }
            }
        }
        return distance;
    }
}
