package dev.lightloom.planner.weights.coverage;

import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.ShortestPaths;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How many ordered pairs of routers have each kind of alternate in RFC 5286, whatever the fibers and the platforms. An
 * equal-cost path counts as an alternate.
 *
 * @param nodeProtecting pairs that can avoid each next-hop router; where that is the destination, avoiding the link is enough
 * @param downstream pairs with a second link to a router that is nearer to the destination
 */
public record PairCounts(int pairs, int linkProtecting, int nodeProtecting, int downstream) {
    public static PairCounts of(Evaluator evaluator) {
        Layout layout = evaluator.layout();
        ShortestPaths paths = evaluator.paths();
        int routers = layout.network().routerCount();
        int link = 0;
        int node = 0;
        int downstream = 0;
        for (int router = 0; router < routers; router++) {
            for (int destination = 0; destination < routers; destination++) {
                int[] loopFree = loopFreeArcs(evaluator, router, destination);
                if (loopFree.length > 1) {
                    link++;
                    node += protectsNodes(evaluator, loopFree, destination) ? 1 : 0;
                    downstream += nearer(layout, paths, loopFree, destination) > 1 ? 1 : 0;
                }
            }
        }
        return new PairCounts(routers * (routers - 1), link, node, downstream);
    }

    /** The router's next hops and alternates. */
    static int[] loopFreeArcs(Evaluator evaluator, int router, int destination) {
        Layout layout = evaluator.layout();
        return Arrays.stream(layout.arcsFrom(router), 0, layout.degree(router))
                .filter(arc -> evaluator.paths().loopFree(arc, destination))
                .toArray();
    }

    private static long nearer(Layout layout, ShortestPaths paths, int[] arcs, int destination) {
        return Arrays.stream(arcs)
                .filter(arc ->
                        paths.distance(layout.head(arc), destination) < paths.distance(layout.tail(arc), destination))
                .count();
    }

    private static boolean protectsNodes(Evaluator evaluator, int[] loopFree, int destination) {
        Layout layout = evaluator.layout();
        ShortestPaths paths = evaluator.paths();
        int router = layout.tail(loopFree[0]);
        return IntStream.range(0, paths.nextHopCount(router, destination))
                .map(i -> layout.head(paths.nextHop(router, destination, i)))
                .allMatch(next -> next == destination
                        || Arrays.stream(loopFree)
                                .map(layout::head)
                                .anyMatch(other -> paths.distance(other, destination)
                                        < paths.distance(other, next) + paths.distance(next, destination)));
    }
}
