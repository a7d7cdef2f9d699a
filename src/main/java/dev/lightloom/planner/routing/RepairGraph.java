package dev.lightloom.planner.routing;

import dev.lightloom.planner.model.ActiveFailure;
import dev.lightloom.planner.model.Arcs;
import dev.lightloom.planner.model.Layout;

/**
 * Where one destination's traffic may go while routers repair locally: the union of all their options, over just
 * the routers downstream of a failure.
 */
final class RepairGraph {
    private static final byte UNSEEN = 0;
    private static final byte OPEN = 1;
    private static final byte CLOSED = 2;

    private final Layout layout;
    private final ActiveFailure failed;
    private final RepairOptions options;
    private final byte[] visit;
    private final boolean[] member;
    private final double[] keptShare;
    private final double[] divertedShare;

    private int orderedCount;

    /** The routers whose traffic can change. The set is closed under old and new next hops. */
    final int[] routers;

    int size;
    /** The same routers, each after all that it can send to. */
    final int[] downstreamFirst;

    int arcCount;
    final int[] firstArc;
    final int[] endArc;
    final int[] arcs;
    /** The largest share of its tail's traffic that any option puts on the arc. */
    final double[] shares;

    final boolean[] lostHop;
    final boolean[] mayDrop;
    /** Whether the router may hand a failed hop's share to an alternate. */
    final boolean[] picks;

    /** Whether the router's only next hop failed and it has a live alternate. */
    final boolean[] repairs;

    boolean hasChoice;

    /** Whether any may drop traffic, and how many use an alternate in place of their only hop. */
    boolean mayHarm;

    int repairCount;

    RepairGraph(Layout layout, ActiveFailure failed, RepairOptions options) {
        this.layout = layout;
        this.failed = failed;
        this.options = options;
        int count = layout.network().routerCount();
        visit = new byte[count];
        member = new boolean[count];
        routers = new int[count];
        downstreamFirst = new int[count];
        firstArc = new int[count];
        endArc = new int[count];
        lostHop = new boolean[count];
        mayDrop = new boolean[count];
        picks = new boolean[count];
        repairs = new boolean[count];
        arcs = new int[Arcs.count(layout.capacity())];
        shares = new double[arcs.length];
        keptShare = new double[arcs.length];
        divertedShare = new double[arcs.length];
    }

    void clear() {
        while (size > 0) {
            member[routers[--size]] = false;
        }
        arcCount = 0;
        hasChoice = false;
        mayHarm = false;
        repairCount = 0;
    }

    void include(int router) {
        if (!member[router]) {
            member[router] = true;
            routers[size++] = router;
        }
    }

    /** Grows the graph from the routers included so far. */
    void expand(SinkTree tree) {
        for (int i = 0; i < size; i++) {
            int router = routers[i];
            firstArc[router] = arcCount;
            int hops = tree.hopCount[router];
            for (int h = tree.firstHop[router], end = h + hops; h < end; h++) {
                include(layout.head(tree.hops[h]));
                if (!failed.blocks(tree.hops[h])) {
                    arcs[arcCount++] = tree.hops[h];
                }
            }
            int surviving = arcCount - firstArc[router];
            for (int a = firstArc[router]; a < arcCount; a++) {
                shares[a] = 1.0 / surviving;
            }
            lostHop[router] = surviving < hops;
            mayDrop[router] = surviving == 0 && hops > 0;
            picks[router] = lostHop[router] && options.usesAlternates(router, hops, surviving);
            if (picks[router]) {
                addAlternates(tree, router, surviving);
            }
            endArc[router] = arcCount;
            repairs[router] = hops == 1 && surviving == 0 && arcCount > firstArc[router];
            mayHarm |= mayDrop[router];
            repairCount += repairs[router] ? 1 : 0;
        }
    }

    private void addAlternates(SinkTree tree, int router, int surviving) {
        int hops = tree.hopCount[router];
        int first = firstArc[router];
        int unrepaired = 0;
        mayDrop[router] = false;
        for (int a = first; a < arcCount; a++) {
            keptShare[a] = shares[a];
            divertedShare[a] = 1.0 / hops;
        }
        for (int h = tree.firstHop[router], end = h + hops; h < end; h++) {
            if (failed.blocks(tree.hops[h])) {
                options.findPicks(tree.hops[h], tree.destination);
                boolean none = options.pickCount == 0 && !options.deadPick;
                unrepaired += none ? 1 : 0;
                mayDrop[router] |= options.deadPick || (none && surviving == 0);
                hasChoice |= options.pickCount + Math.min(1, surviving) > 1;
                for (int p = 0; p < options.pickCount; p++) {
                    divertedShare[indexOf(options.picks[p], first)] += 1.0 / hops;
                }
            }
        }
        for (int a = first; a < arcCount; a++) {
            shares[a] = Math.max(keptShare[a], divertedShare[a] + keptShare[a] * unrepaired / hops);
        }
    }

    private int indexOf(int arc, int first) {
        for (int a = first; a < arcCount; a++) {
            if (arcs[a] == arc) {
                return a;
            }
        }
        include(layout.head(arc));
        arcs[arcCount] = arc;
        keptShare[arcCount] = 0;
        divertedShare[arcCount] = 0;
        return arcCount++;
    }

    /** Fills {@link #downstreamFirst}, and returns false if a loop makes that impossible. */
    boolean sort() {
        forgetVisits();
        boolean acyclic = true;
        for (int i = 0; i < size; i++) {
            acyclic &= descend(routers[i]);
        }
        return acyclic;
    }

    /** Whether traffic that leaves the router can come back to it. */
    boolean onLoop(int router) {
        forgetVisits();
        for (int a = firstArc[router]; a < endArc[router]; a++) {
            descend(layout.head(arcs[a]));
        }
        return visit[router] != UNSEEN;
    }

    private void forgetVisits() {
        orderedCount = 0;
        for (int i = 0; i < size; i++) {
            visit[routers[i]] = UNSEEN;
        }
    }

    private boolean descend(int router) {
        if (visit[router] != UNSEEN) {
            return visit[router] == CLOSED;
        }
        visit[router] = OPEN;
        boolean acyclic = true;
        for (int a = firstArc[router]; a < endArc[router]; a++) {
            acyclic &= descend(layout.head(arcs[a]));
        }
        visit[router] = CLOSED;
        downstreamFirst[orderedCount++] = router;
        return acyclic;
    }
}
