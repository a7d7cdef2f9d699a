package dev.lightloom.planner.baselines.bypass;

import static dev.lightloom.planner.model.Arcs.linkOf;

import dev.lightloom.planner.model.Layout;
import java.util.List;

/**
 * What one backup path replaces: a directed link, or a pair of links through a router.
 *
 * @param through the router between the two links, or -1 for a single link
 * @param lsps how many LSPs make up {@code gbps}
 */
record Stretch(List<Integer> arcs, int from, int through, int to, double gbps, int lsps) {
    static Stretch of(Layout layout, List<Integer> arcs, double gbps) {
        return new Stretch(
                arcs,
                layout.tail(arcs.get(0)),
                arcs.size() == 1 ? -1 : layout.head(arcs.get(0)),
                layout.head(arcs.get(arcs.size() - 1)),
                gbps,
                1);
    }

    Stretch plus(Stretch other) {
        return new Stretch(arcs, from, through, to, gbps + other.gbps, lsps + other.lsps);
    }

    boolean isLink() {
        return through < 0;
    }

    /** Whether the arc fails with this stretch. */
    boolean takesDown(Layout layout, int arc) {
        return isLink()
                ? linkOf(arc) == linkOf(arcs.get(0))
                : layout.tail(arc) == through || layout.head(arc) == through;
    }
}
