package dev.lightloom.planner.routing;

import dev.lightloom.planner.model.ActiveFailure;
import dev.lightloom.planner.model.Layout;
import org.jspecify.annotations.Nullable;

/**
 * The most that each arc of a {@link RepairGraph} may carry, over all picks. Between the routers that pick, traffic just spreads. So each
 * of those is solved once for one unit of traffic, downstream ones first, as in any dynamic programme over an acyclic graph.
 */
final class WorstCases {
    private final Layout layout;
    private final ActiveFailure failed;
    private final RepairOptions options;
    private final RepairGraph graph;

    /** By router that picks: the most of its traffic on each arc of the graph. Null for the others. */
    private final double[] @Nullable [] solved;

    private final double[] arriving;

    WorstCases(Layout layout, ActiveFailure failed, RepairOptions options, RepairGraph graph) {
        this.layout = layout;
        this.failed = failed;
        this.options = options;
        this.graph = graph;
        solved = new double[layout.network().routerCount()][];
        arriving = new double[solved.length];
    }

    /** Adds the load of what enters at each router. The graph must be sorted, and {@code entering} is used up. */
    void send(SinkTree tree, double[] entering, double[] load) {
        for (int i = 0; i < graph.size; i++) {
            int router = graph.downstreamFirst[i];
            solved[router] = graph.picks[router] && graph.endArc[router] > graph.firstArc[router]
                    ? solve(tree, router, i)
                    : null;
        }
        double[] gbps = carry(entering, graph.size);
        for (int a = 0; a < gbps.length; a++) {
            load[graph.arcs[a]] += gbps[a];
        }
    }

    /** The load on each arc of the graph, from so many of the routers that are farthest downstream. It leaves zeros behind. */
    private double[] carry(double[] from, int routers) {
        double[] gbps = new double[graph.arcCount];
        for (int i = routers - 1; i >= 0; i--) {
            int router = graph.downstreamFirst[i];
            double[] worst = solved[router];
            for (int a = 0; worst != null && a < worst.length; a++) {
                gbps[a] += from[router] * worst[a];
            }
            for (int a = graph.firstArc[router]; worst == null && a < graph.endArc[router]; a++) {
                gbps[a] += from[router] * graph.shares[a];
                from[layout.head(graph.arcs[a])] += from[router] * graph.shares[a];
            }
            from[router] = 0;
        }
        return gbps;
    }

    /** The surviving hops share all the traffic, or each failed one hands its share to a pick. */
    private double[] solve(SinkTree tree, int router, int place) {
        int first = tree.firstHop[router];
        int hops = tree.hopCount[router];
        double[] shared = new double[graph.arcCount];
        int surviving = 0;
        for (int h = first; h < first + hops; h++) {
            if (!failed.blocks(tree.hops[h])) {
                addTo(shared, unitVia(tree.hops[h], place), 1);
                surviving++;
            }
        }
        double[] even = new double[shared.length];
        addTo(even, shared, 1.0 / Math.max(1, surviving));
        for (int h = first; h < first + hops; h++) {
            if (failed.blocks(tree.hops[h])) {
                options.findPicks(tree.hops[h], tree.destination);
                double[] worst = options.pickCount == 0 && !options.deadPick ? even : new double[shared.length];
                for (int p = 0; p < options.pickCount; p++) {
                    raise(worst, unitVia(options.picks[p], place), 1);
                }
                addTo(shared, worst, 1);
            }
        }
        raise(even, shared, 1.0 / hops);
        return even;
    }

    private double[] unitVia(int arc, int place) {
        arriving[layout.head(arc)] = 1;
        double[] shares = carry(arriving, place);
        int a = graph.firstArc[layout.tail(arc)];
        while (graph.arcs[a] != arc) {
            a++;
        }
        shares[a] = 1;
        return shares;
    }

    private static void addTo(double[] sum, double[] part, double factor) {
        for (int a = 0; a < sum.length; a++) {
            sum[a] += factor * part[a];
        }
    }

    private static void raise(double[] most, double[] other, double factor) {
        for (int a = 0; a < most.length; a++) {
            most[a] = Math.max(most[a], factor * other[a]);
        }
    }
}
