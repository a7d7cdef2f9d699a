package dev.lightloom.planner.routing;

import static dev.lightloom.planner.model.Arcs.linkOf;

import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.OpticalPath;
import java.util.BitSet;

/** Finds, without replaying them, the cuts that are likely to harm traffic while it is repaired. */
final class Suspects {
    private Suspects() {}

    static BitSet cuts(Layout layout, ShortestPaths paths) {
        BitSet cuts = new BitSet();
        for (int destination = 0; destination < layout.network().traffic().destinationCount(); destination++) {
            SinkTree tree = paths.tree(destination);
            for (int router = 0; router < tree.hopCount.length; router++) {
                if (tree.hopCount[router] > 1 && tree.feeders[router] > 0) {
                    addCommon(
                            layout,
                            tree.hops[tree.firstHop[router]],
                            tree.hops,
                            tree.firstHop[router] + 1,
                            tree.firstHop[router] + tree.hopCount[router],
                            cuts);
                }
            }
        }
        for (int arc = 0; arc < layout.arcSlots(); arc++) {
            int[] via = layout.via(arc);
            if (via.length > 0 && layout.canRepair(arc, via[0])) {
                addCommon(layout, arc, via, 0, 1, cuts);
            }
        }
        if (layout.network().usesSegments()) {
            addBeneathChanges(layout, cuts);
        }
        return cuts;
    }

    /** The cuts that take an arc together with all of some others. */
    private static void addCommon(Layout layout, int arc, int[] others, int from, int to, BitSet cuts) {
        OpticalPath path = layout.path(linkOf(arc));
        if (!path.failsTogetherWith(layout.path(linkOf(others[from])))) {
            return;
        }
        for (int cut : path.fatalRisks()) {
            int spared = from;
            while (spared < to && layout.path(linkOf(others[spared])).failsWith(cut)) {
                spared++;
            }
            if (spared == to) {
                cuts.set(cut);
            }
        }
    }

    /** Computed repairs are not known in advance. A link that comes or goes changes those of its routers most. */
    private static void addBeneathChanges(Layout layout, BitSet cuts) {
        layout.routersAtChanges(link -> !layout.survived(link)).stream()
                .forEach(router -> addBeneath(layout, router, cuts));
    }

    private static void addBeneath(Layout layout, int router, BitSet cuts) {
        for (int i = 0; i < layout.degree(router); i++) {
            for (int cut : layout.path(linkOf(layout.arcsFrom(router)[i])).fatalRisks()) {
                cuts.set(cut);
            }
        }
    }
}
