package dev.lightloom.planner.topology;

import dev.lightloom.inventory.Design;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.routing.RouteCatalog;
import dev.lightloom.planner.routing.RouterPair;
import dev.lightloom.support.FindingException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/** Makes sure that every router can reach every other, which all searches take for granted. */
public final class Connectivity {
    private Connectivity() {}

    /** Joins separate parts by their nearest routers, where links may be added. */
    public static void ensure(Layout layout, RouteCatalog catalog) {
        Network network = layout.network();
        UnionFind<Integer> parts = new UnionFind<>(
                IntStream.range(0, network.routerCount()).boxed().collect(Collectors.toSet()));
        layout.links().forEach(link -> parts.union(layout.tail(2 * link), layout.head(2 * link)));
        boolean mayAdd = network.design().topology() == Design.Topology.OPTIMIZE;
        if (parts.numberOfSets() > 1 && mayAdd) {
            for (RouterPair pair : new Skeletons(network, catalog).nearestFirst()) {
                if (!parts.inSameSet(pair.first(), pair.second())) {
                    layout.connect(
                            pair.first(),
                            pair.second(),
                            catalog.unprotected(pair.first(), pair.second()).get(0));
                    parts.union(pair.first(), pair.second());
                }
            }
        }
        for (int router = 1; router < network.routerCount(); router++) {
            if (!parts.inSameSet(0, router)) {
                String pair = network.router(0).name() + " and "
                        + network.router(router).name();
                throw new FindingException(
                        mayAdd
                                ? "no fibers join " + pair
                                : "the listed links do not join " + pair
                                        + "; list more, or set design.topology to optimize");
            }
        }
    }
}
