package dev.lightloom.planner.topology;

import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.model.RouteCatalog;
import dev.lightloom.planner.model.RouterPair;
import dev.lightloom.planner.model.TrafficMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets of router pairs from which a search can start. Each joins all routers that the fibers can join. */
public final class Skeletons {
    private static final int LARGEST_CLIQUE = 24;
    /** Beyond this, a search spends its effort on thinning the mesh out. */
    private static final int LARGEST_FULL_MESH = 16;

    private final RouteCatalog catalog;
    private final int routers;
    private final boolean routersFail;
    private final double[][] gbps;

    public Skeletons(Network network) {

        catalog = network.routes();
        routers = network.routerCount();
        routersFail = network.failures().routersFail();
        gbps = new double[routers][routers];
        TrafficMatrix traffic = network.traffic();
        for (int destination = 0; destination < traffic.destinationCount(); destination++) {
            for (int root : traffic.roots(destination)) {
                for (int source = 0; source < routers; source++) {
                    double share = traffic.gbps(source, destination) / traffic.roots(destination).length;
                    gbps[source][root] += share;
                    gbps[root][source] += share;
                }
            }
        }
    }

    List<List<RouterPair>> all() {
        List<List<RouterPair>> skeletons = new ArrayList<>();
        for (int size = 2;
                size <= Math.min(routers <= LARGEST_FULL_MESH ? routers : routers / 2 + 1, LARGEST_CLIQUE);
                size += 1 + size / 4) {
            skeletons.add(aroundClique(size));
        }
        List<RouterPair> neighbours = neighbours();
        List<RouterPair> busiest = pairs().sorted(
                        Comparator.comparingDouble(pair -> -gbps[pair.first()][pair.second()]))
                .toList();
        for (int extra = 0;
                extra <= Math.min(busiest.size(), 4 * routers);
                extra = Math.max(2 * extra, routers / 2 + 1)) {
            skeletons.add(Stream.concat(neighbours.stream(), busiest.stream().limit(extra))
                    .distinct()
                    .toList());
        }
        if (routers <= LARGEST_FULL_MESH) {
            skeletons.add(busiest);
        }
        if (routers <= LARGEST_CLIQUE && (routersFail || routers <= LARGEST_FULL_MESH)) {
            // With two links between every pair no traffic is in transit and none needs an alternate, even if routers
            // fail.
            skeletons.add(Stream.concat(busiest.stream(), busiest.stream()).toList());
        }
        return skeletons;
    }

    /** The busiest routers fully meshed, and each other router joined to the nearest two (the dissertation's section 3.3). */
    private List<RouterPair> aroundClique(int size) {
        List<Integer> byTraffic = IntStream.range(0, routers)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        router -> -Arrays.stream(gbps[router]).sum()))
                .toList();
        List<Integer> clique = byTraffic.subList(0, size);
        return byTraffic.stream()
                .flatMap(router -> clique.stream()
                        .filter(hub -> !hub.equals(router))
                        .sorted(Comparator.comparingDouble(hub -> catalog.distance(router, hub)))
                        .limit(clique.contains(router) ? size : 2)
                        .map(hub -> RouterPair.of(router, hub)))
                .distinct()
                .toList();
    }

    /** The pairs with no third site's router on the shortest way between them: the fiber plant as routers see it. */
    public List<RouterPair> neighbours() {
        return pairs().filter(pair -> IntStream.range(0, routers).noneMatch(third -> liesBetween(third, pair)))
                .toList();
    }

    private boolean liesBetween(int third, RouterPair pair) {
        double before = catalog.distance(pair.first(), third);
        double after = catalog.distance(third, pair.second());
        return before > 0 && after > 0 && before + after <= catalog.distance(pair.first(), pair.second()) * (1 + 1e-9);
    }

    /** The pairs that fibers join, nearest first. */
    List<RouterPair> nearestFirst() {
        return pairs().sorted(Comparator.comparingDouble(pair -> catalog.distance(pair.first(), pair.second())))
                .toList();
    }

    private Stream<RouterPair> pairs() {
        return RouterPair.all(routers).filter(pair -> Double.isFinite(catalog.distance(pair.first(), pair.second())));
    }
}
