package dev.lightloom.planner.routing;

import dev.lightloom.planner.model.ActiveFailure;
import dev.lightloom.planner.model.Layout;

/** What a router that has lost a next hop may do before the IGP converges, on its platform. */
final class RepairOptions {
    private final Layout layout;
    private final ActiveFailure failed;
    private final ShortestPaths paths;

    /** The live picks found by the last call of {@link #findPicks}. */
    final int[] picks;

    int pickCount;
    /** Whether that call also found a pick that is down. */
    boolean deadPick;

    RepairOptions(Layout layout, ActiveFailure failed, ShortestPaths paths) {
        this.layout = layout;
        this.failed = failed;
        this.paths = paths;
        picks = new int[layout.capacity()];
    }

    /** Whether the router may send a failed hop's share to an alternate, given how many hops it had and how many survive. */
    boolean usesAlternates(int router, int hops, int surviving) {
        return hops == 1 || (surviving > 0 && layout.network().equalCostUsesAlternate(router));
    }

    /** Finds the loop-free alternates that the router may have chosen for a failed arc. */
    void findPicks(int arc, int destination) {
        pickCount = 0;
        deadPick = false;
        int router = layout.tail(arc);
        if (!layout.network().protectsNeighbour(router)) {
            collect(arc, destination);
            return;
        }
        int[] arcs = layout.arcsFrom(router);
        for (int i = 0; i < layout.degree(router); i++) {
            if (layout.head(arcs[i]) == layout.head(arc)) {
                collect(arcs[i], destination);
            }
        }
    }

    private void collect(int arc, int destination) {
        for (int alternate : layout.via(arc, destination)) {
            if (layout.canRepair(arc, alternate) && paths.loopFree(alternate, destination)) {
                if (failed.blocks(alternate)) {
                    deadPick = true;
                } else if (!picked(alternate)) {
                    picks[pickCount++] = alternate;
                }
            }
        }
    }

    private boolean picked(int alternate) {
        for (int i = 0; i < pickCount; i++) {
            if (picks[i] == alternate) {
                return true;
            }
        }
        return false;
    }
}
