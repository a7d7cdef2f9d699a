package dev.lightloom.planner.topology;

import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.model.RouterPair;
import dev.lightloom.support.FindingException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/** Makes sure that every router can reach every other, which all searches take for granted. */
public final class Connectivity {
    private Connectivity() {}

    /** Joins separate parts by their nearest routers, where links may be added. */
    public static void ensure(Layout layout) {
        Network network = layout.network();
        UnionFind<Integer> parts = new UnionFind<>(
                IntStream.range(0, network.routerCount()).boxed().collect(Collectors.toSet()));
        layout.links().forEach(link -> parts.union(layout.first(link), layout.second(link)));
        boolean mayAdd = network.search().mayAddLinks();
        if (parts.numberOfSets() > 1 && mayAdd) {
            for (RouterPair pair : new Skeletons(network).nearestFirst()) {
                if (!parts.inSameSet(pair.first(), pair.second())) {
                    layout.connect(
                            pair.first(),
                            pair.second(),
                            network.routes()
                                    .unprotected(pair.first(), pair.second())
                                    .get(0));
                    parts.union(pair.first(), pair.second());
                }
            }
        }
        for (int router = 1; router < network.routerCount(); router++) {
            if (!parts.inSameSet(0, router)) {
                String pair = network.routerName(0) + " and " + network.routerName(router);
                throw new FindingException(
                        mayAdd
                                ? "no fibers join " + pair
                                : "the listed links do not join " + pair
                                        + "; list more, or set design.topology to optimize");
            }
        }
    }
}
