package dev.lightloom.planner.services.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The labels that a search has yet to visit, and where it has been. Under a hop limit a place is visited again by a
 * dearer way of fewer hops, so there is one layer of marks for each number of hops.
 */
final class Frontier {
    private final PriorityQueue<Label> queue = new PriorityQueue<>(64);
    private final int destination;
    private final @Nullable Cost[] cheapest;
    private final int layers;
    private final int types;
    private final int[] fewestHops;
    private final int[] fewestHopsWithPorts;
    private final @Nullable BitSet[] seenSlots;

    Frontier(int destination, int routers, int sites, int types, int layers) {
        this.destination = destination;
        cheapest = new Cost[routers];
        this.layers = layers;
        this.types = types;
        fewestHops = new int[routers];
        Arrays.fill(fewestHops, Integer.MAX_VALUE);
        fewestHopsWithPorts = fewestHops.clone();
        seenSlots = new BitSet[sites * types * layers];
    }

    /** Queues a label, unless one is queued that is no dearer and at least as useful. */
    void add(Label label) {
        if (isBeaten(label, destination)) {
            return;
        }
        if (label instanceof Label.AtRouter at) {
            if (isBeaten(at, at.router())) {
                return;
            }
            if (at.router() == destination || (layers == 1 && at.portsTaken() == 0)) {
                cheapest[at.router()] = at.cost();
            }
        }
        queue.add(label);
    }

    @Nullable
    Label next() {
        return queue.poll();
    }

    /** Whether a cheaper way has reached the router with ports left to light another link. */
    boolean isDone(int router, int hops) {
        return fewestHopsWithPorts[router] <= layer(hops);
    }

    /** Marks the router as visited, and returns whether this visit can lead anywhere new. */
    boolean visit(Label.AtRouter label, boolean portsLeft) {
        int router = label.router();
        int layer = layer(label.cost().links());
        boolean seen = fewestHops[router] <= layer;
        if (isDone(router, layer)
                || (seen
                        && (!portsLeft
                                || requireNonNull(label.parent()).lastRouter().passed(router)))) {
            return false;
        }
        fewestHops[router] = Math.min(fewestHops[router], layer);
        if (portsLeft) {
            fewestHopsWithPorts[router] = layer;
        }
        return true;
    }

    /** Removes the slots on which a cheaper way has reached the site, and returns whether any are left. */
    boolean keepUnseen(BitSet slots, int site, LineType type, int hops) {
        BitSet seen = seenSlots[first(site, type) + layer(hops)];
        if (seen != null) {
            slots.andNot(seen);
        }
        return !slots.isEmpty();
    }

    /** Marks the label's slots as visited, and returns whether any was new. */
    boolean visit(Label.InFiber label) {
        if (!keepUnseen(label.slots(), label.site(), label.type(), label.cost().links())) {
            return false;
        }
        int first = first(label.site(), label.type());
        for (int at = first + layer(label.cost().links()); at < first + layers; at++) {
            BitSet seen = seenSlots[at];
            if (seen == null) {
                seenSlots[at] = (BitSet) label.slots().clone();
            } else {
                seen.or(label.slots());
            }
        }
        return true;
    }

    boolean reachedRouter(int router) {
        return fewestHops[router] < Integer.MAX_VALUE;
    }

    boolean reachedSite(int site) {
        return IntStream.range(site * types * layers, (site + 1) * types * layers)
                .anyMatch(at -> seenSlots[at] != null);
    }

    private boolean isBeaten(Label label, int router) {
        Cost known = cheapest[router];
        return known != null && known.compareTo(label.cost()) <= 0;
    }

    private int first(int site, LineType type) {
        return (site * types + type.number()) * layers;
    }

    private int layer(int hops) {
        return Math.min(hops, layers - 1);
    }
}
