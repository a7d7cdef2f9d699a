package dev.lightloom.planner.protection.lfa;

import static dev.lightloom.planner.model.Arcs.linkOf;

import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.model.OpticalPath;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.ShortestPaths;

/** Picks alternates by looking only at shortest paths and shared risks. Whether traffic then fits is the evaluator's question. */
public final class AlternatePicker {
    /** How well an alternate serves the far end of a link, best first. */
    public enum Grade {
        /** No cut of the link also hits the way round. */
        CLEAN,
        /** A cut can also hit a later link of the way round, so another router must repair too. */
        RISKY,
        /** A cut can take the link and its alternate together. */
        SHARED,
        /** There is no loop-free alternate. */
        NONE
    }

    /** Looking further along a detour than this costs more than it tells. */
    private static final int MOST_HOPS_INSPECTED = 6;

    private final Layout layout;
    private final Network network;
    private final ShortestPaths paths;

    private final boolean routersFail;
    private final boolean promised;

    public AlternatePicker(Evaluator evaluator) {
        layout = evaluator.layout();
        network = layout.network();
        paths = evaluator.paths();

        routersFail = network.failures().routersFail();
        promised = network.alternateShare() > 0;
    }

    /**
     * Gives each arc a better alternate if there is one, with shortest paths up to date.
     *
     * @param turn any non-negative number; it breaks ties
     * @return how many arcs are certain to drop promised traffic
     */
    public int mend(int turn) {
        int bare = 0;
        for (int arc = 0; arc < layout.arcSlots() && network.usesAlternates(); arc++) {
            if (layout.exists(linkOf(arc))
                    && mend(arc, turn) == Grade.NONE
                    && promised
                    && layout.failsAlone(linkOf(arc))
                    && paths.carries(layout.tail(arc), layout.head(arc))) {
                bare++;
            }
        }
        return bare;
    }

    /** Mends one arc and returns its grade. An arc that needs no alternate, has several, or has a deliberate one that may work, counts as clean. */
    public Grade mend(int arc, int turn) {
        int[] via = layout.via(arc);
        if (via.length > 1 || layout.steersByDestination(arc)) {
            return Grade.CLEAN;
        }
        if (!needsAlternate(arc)) {
            if (via.length > 0 && !layout.deliberate(arc)) {
                layout.setVia(arc, Layout.NO_ARCS, false);
            }
            return Grade.CLEAN;
        }
        if (via.length == 0 && layout.deliberate(arc)) {
            return Grade.NONE;
        }
        Grade best = via.length == 0 ? Grade.NONE : grade(arc, via[0]);
        if (best == Grade.RISKY && layout.deliberate(arc)) {
            return Grade.CLEAN;
        }
        int degree = layout.degree(layout.tail(arc));
        for (int i = 0; i < degree && best != Grade.CLEAN; i++) {
            int candidate = layout.arcsFrom(layout.tail(arc))[(turn % degree + i) % degree];
            Grade grade = grade(arc, candidate);
            if (grade.compareTo(best) < 0) {
                best = grade;
                layout.setVia(arc, layout.only(candidate), false);
            }
        }
        return best;
    }

    /** Whether the arc is an only next hop, and its link can fail while the router at its far end stays up. */
    public boolean needsAlternate(int arc) {
        return isOnlyHop(arc) && layout.canFail(linkOf(arc));
    }

    /** Whether any promised failure would make the router use an alternate for this arc. */
    public boolean canUseAlternate(int arc) {
        return routersFail ? isOnlyHop(arc) : needsAlternate(arc);
    }

    /** An arc that is not the only next hop to its own far end is the only one to nowhere. */
    private boolean isOnlyHop(int arc) {
        int router = layout.tail(arc);
        int peer = layout.head(arc);
        return paths.nextHopCount(router, peer) == 1 && paths.nextHop(router, peer, 0) == arc;
    }

    /** Whether going without an alternate can be the better choice: it may be what stops a loop. */
    public boolean mayGoWithout() {
        return routersFail || !network.promise().strict();
    }

    public Grade grade(int arc, int candidate) {
        if (!layout.canRepair(arc, candidate) || !paths.loopFree(candidate, layout.head(arc))) {
            return Grade.NONE;
        }
        OpticalPath path = layout.path(linkOf(arc));
        if (path.failsTogetherWith(layout.path(linkOf(candidate)))) {
            return Grade.SHARED;
        }
        return clear(path, layout.head(candidate), layout.head(arc), MOST_HOPS_INSPECTED) ? Grade.CLEAN : Grade.RISKY;
    }

    /** Whether some shortest path from the router avoids the risks of {@code path}. */
    private boolean clear(OpticalPath path, int router, int destination, int hopsLeft) {
        if (router == destination || hopsLeft == 0) {
            return true;
        }
        for (int i = 0; i < paths.nextHopCount(router, destination); i++) {
            int hop = paths.nextHop(router, destination, i);
            if (!path.failsTogetherWith(layout.path(linkOf(hop)))
                    && clear(path, layout.head(hop), destination, hopsLeft - 1)) {
                return true;
            }
        }
        return false;
    }
}
