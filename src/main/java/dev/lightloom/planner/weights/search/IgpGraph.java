package dev.lightloom.planner.weights.search;

import static dev.lightloom.planner.model.Arcs.linkOf;
import static dev.lightloom.planner.model.Arcs.reverse;

import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.OpticalPath;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What coverage depends on in a layout, weights aside. It is immutable, and numbers links and arcs as the layout does. */
public final class IgpGraph {
    public final int routers;
    public final int[] heads;
    public final int[][] arcsFrom;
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
        int arcs = layout.arcSlots();
        heads = IntStream.range(0, arcs).map(layout::head).toArray();
        arcsFrom = new int[routers][];
        neighbours = new int[routers][];
        adjacent = new boolean[routers][routers];
        lengthKm = new double[layout.slotsInUse()];
        plain = new boolean[routers];
        canFail = new boolean[arcs];
        independent = new boolean[arcs][];
        usable = new boolean[arcs][];

        for (int router = 0; router < routers; router++) {
            arcsFrom[router] = Arrays.copyOf(layout.arcsFrom(router), layout.degree(router));
            neighbours[router] =
                    Arrays.stream(arcsFrom[router]).map(layout::head).toArray();
            plain[router] = true;
            for (int arc : arcsFrom[router]) {
                describe(layout, arc);
            }
        }
    }

    private void describe(Layout layout, int arc) {
        int router = layout.tail(arc);
        int[] others = arcsFrom[router];
        OpticalPath path = layout.path(linkOf(arc));
        adjacent[router][heads[arc]] = true;
        lengthKm[linkOf(arc)] = layout.network()
                .inventory()
                .lengthKm(path.routeFrom(layout.network().site(layout.first(linkOf(arc)))));
        canFail[arc] = layout.canFail(linkOf(arc));
        independent[arc] = new boolean[others.length];
        usable[arc] = new boolean[others.length];
        for (int i = 0; i < others.length; i++) {
            independent[arc][i] = others[i] != arc && !path.failsTogetherWith(layout.path(linkOf(others[i])));
            usable[arc][i] = independent[arc][i] && layout.canRepair(arc, others[i]);
            plain[router] &= canFail[arc] && (usable[arc][i] || others[i] == arc);
        }
    }

    int tail(int arc) {
        return heads[reverse(arc)];
    }
}
