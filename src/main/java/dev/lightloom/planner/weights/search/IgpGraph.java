package dev.lightloom.planner.weights.search;

import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.OpticalPath;
import dev.lightloom.planner.routing.Outage;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What coverage depends on in a layout, weights aside. It is immutable, and numbers links and arcs as the layout does. */
final class IgpGraph {
    final int routers;
    final int[] heads;
    final int[][] arcsFrom;
    final int[][] neighbours;
    final boolean[][] adjacent;
    final double[] lengthKm;
    /** Routers at which any second loop-free link is protection, so that counting them is enough. */
    final boolean[] plain;
    /** By arc: whether a promised failure can take it down. */
    final boolean[] canFail;
    /** By arc, and by position among its router's arcs: whether no cut takes both. */
    final boolean[][] independent;
    /** Likewise: whether the other arc is independent and the platform can use it as an alternate. */
    final boolean[][] usable;

    IgpGraph(Layout layout) {
        routers = layout.network().routerCount();
        int arcs = 2 * layout.slotsInUse();
        heads = IntStream.range(0, arcs).map(layout::head).toArray();
        arcsFrom = new int[routers][];
        neighbours = new int[routers][];
        adjacent = new boolean[routers][routers];
        lengthKm = new double[layout.slotsInUse()];
        plain = new boolean[routers];
        canFail = new boolean[arcs];
        independent = new boolean[arcs][];
        usable = new boolean[arcs][];
        Outage outage = new Outage(layout);
        for (int router = 0; router < routers; router++) {
            arcsFrom[router] = Arrays.copyOf(layout.arcsFrom(router), layout.degree(router));
            neighbours[router] =
                    Arrays.stream(arcsFrom[router]).map(layout::head).toArray();
            plain[router] = true;
            for (int arc : arcsFrom[router]) {
                describe(layout, outage, arc);
            }
        }
    }

    private void describe(Layout layout, Outage outage, int arc) {
        int router = layout.tail(arc);
        int[] others = arcsFrom[router];
        OpticalPath path = layout.path(arc >> 1);
        adjacent[router][heads[arc]] = true;
        lengthKm[arc >> 1] = layout.network()
                .inventory()
                .lengthKm(path.routeFrom(layout.network().site(layout.tail(arc & ~1))));
        canFail[arc] = outage.failsAlone(arc >> 1) || path.canBeCut();
        independent[arc] = new boolean[others.length];
        usable[arc] = new boolean[others.length];
        for (int i = 0; i < others.length; i++) {
            independent[arc][i] = others[i] != arc && !path.failsTogetherWith(layout.path(others[i] >> 1));
            usable[arc][i] = independent[arc][i] && layout.canRepair(arc, others[i]);
            plain[router] &= canFail[arc] && (usable[arc][i] || others[i] == arc);
        }
    }

    int tail(int arc) {
        return heads[arc ^ 1];
    }
}
