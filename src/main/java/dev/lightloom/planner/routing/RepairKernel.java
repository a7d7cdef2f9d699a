package dev.lightloom.planner.routing;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Promise;
import dev.lightloom.planner.model.ActiveFailure;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.TrafficMatrix;

/**
 * Finds how one destination's traffic moves before the IGP has converged, and where it is dropped or loops.
 *
 * <p>Where routers have a choice, each arc must carry its own worst case. The quick answer sends every option's share at
 * once, which can only overstate a load. The exact one is a dynamic programme for each arc: a router's value is the
 * most of its traffic that any of its options brings to that arc.
 */
public final class RepairKernel {
    private final Layout layout;
    private final ActiveFailure failed;
    private final ShortestPaths paths;
    private final TrafficMatrix traffic;
    private final int matrix;

    private final RepairGraph graph;
    private final boolean simple;
    private final double[] entering;
    private final int[] feeders;
    private final boolean[] looping;
    private final WorstCases worstCases;
    private final int[] stack;

    public RepairKernel(Layout layout, ActiveFailure failed, ShortestPaths paths, int matrix) {
        this.matrix = matrix;
        this.layout = layout;
        this.failed = failed;
        this.paths = paths;
        traffic = layout.network().matrices().get(matrix);
        RepairOptions options = new RepairOptions(layout, failed, paths);
        graph = new RepairGraph(layout, failed, options);
        Promise promise = layout.network().promise();
        simple = promise.alternates() == Design.Alternates.SIMPLE && promise.strict();
        int routers = layout.network().routerCount();
        entering = new double[routers];
        feeders = new int[routers];
        looping = new boolean[routers];
        worstCases = new WorstCases(layout, failed, options, graph);
        stack = new int[routers];
    }

    /**
     * Adds the change of load on each arc under the selected failure to {@code load}, as if all traffic had priority.
     * Returns the number of routers that it visited.
     */
    public int replay(int destination, boolean exact, double[] load, Fault.Listener faults) {
        SinkTree tree = paths.tree(destination);
        findAffected(tree);
        if (graph.size == 0) {
            return 0;
        }
        graph.expand(tree);
        withdraw(tree, load);
        boolean acyclic = graph.sort();
        for (int i = 0; i < graph.size; i++) {
            int router = graph.routers[i];
            looping[router] = !acyclic && graph.lostHop[router] && graph.onLoop(router);
        }
        if (!acyclic || graph.mayHarm || (simple && graph.repairCount > 1)) {
            countFeeders(tree);
            reportFaults(destination, faults);
        }
        if (!acyclic) {
            breakLoops();
        }
        if (exact && graph.hasChoice) {
            worstCases.send(tree, entering, load);
        } else {
            sendAllOptions(load);
        }
        return graph.size;
    }

    private void findAffected(SinkTree tree) {
        graph.clear();
        for (int i = 0; i < failed.downCount(); i++) {
            int arc = tree.arcInUse(layout, failed.downLink(i));
            if (arc >= 0 && tree.feeders[layout.tail(arc)] > 0) {
                graph.include(layout.tail(arc));
            }
        }
        for (int standIn : failed.standIns(tree.destination)) {
            graph.include(standIn);
        }
        for (int source = 0; failed.splitsPlant() && source < feeders.length; source++) {
            if (traffic.exists(source, tree.destination) && failed.excuses(source, tree.destination)) {
                graph.include(source);
            }
        }
    }

    /** Takes the graph's traffic off its old hops. What remains at a router is what enters the graph there. */
    private void withdraw(SinkTree tree, double[] load) {
        int destination = tree.destination;
        for (int i = 0; i < graph.size; i++) {
            int router = graph.routers[i];
            entering[router] = tree.shares[matrix][router] * tree.hopCount[router];
            if (failed.excuses(router, destination) && traffic.exists(router, destination)) {
                entering[router] -= traffic.gbps(router, destination);
            }
        }
        for (int i = 0; i < graph.size; i++) {
            int router = graph.routers[i];
            for (int h = tree.firstHop[router], end = h + tree.hopCount[router]; h < end; h++) {
                load[tree.hops[h]] -= tree.shares[matrix][router];
                entering[layout.head(tree.hops[h])] -= tree.shares[matrix][router];
            }
        }
        for (int standIn : failed.standIns(destination)) {
            entering[standIn] += traffic.handedOver(failed.deadRouter(), destination);
        }
    }

    /** From how many places traffic enters the graph at each router. */
    private void countFeeders(SinkTree tree) {
        for (int i = 0; i < graph.size; i++) {
            int router = graph.routers[i];
            feeders[router] = tree.feeders[router]
                    - (failed.excuses(router, tree.destination) && traffic.exists(router, tree.destination) ? 1 : 0);
        }
        for (int i = 0; i < graph.size; i++) {
            int router = graph.routers[i];
            for (int h = tree.firstHop[router], end = h + tree.hopCount[router]; h < end; h++) {
                feeders[layout.head(tree.hops[h])] -= Math.min(1, tree.feeders[router]);
            }
        }
    }

    /** Follows the traffic from where it enters, and reports the routers that harm it. */
    private void reportFaults(int destination, Fault.Listener faults) {
        int top = 0;
        for (int i = 0; i < graph.size; i++) {
            if (feeders[graph.routers[i]] > 0) {
                stack[top++] = graph.routers[i];
            }
        }
        while (top > 0) {
            int router = stack[--top];
            if (looping[router]) {
                faults.hear(Fault.Kind.LOOP, router, destination);
            } else if (graph.mayDrop[router] && destination != failed.deadRouter()) {
                faults.hear(Fault.Kind.DROP, router, destination);
            }
            for (int a = graph.firstArc[router]; a < graph.endArc[router]; a++) {
                int peer = layout.head(graph.arcs[a]);
                if (simple && graph.repairs[router] && graph.repairs[peer]) {
                    faults.hear(Fault.Kind.SECOND_REPAIR, router, destination);
                }
                if (feeders[peer]++ == 0) {
                    stack[top++] = peer;
                }
            }
        }
    }

    /** Load inside a loop has no meaning, so the routers that close one are taken to drop the traffic. */
    private void breakLoops() {
        for (int i = 0; i < graph.size; i++) {
            if (looping[graph.routers[i]]) {
                graph.endArc[graph.routers[i]] = graph.firstArc[graph.routers[i]];
            }
        }
        graph.sort();
    }

    private void sendAllOptions(double[] load) {
        for (int i = graph.size - 1; i >= 0; i--) {
            int router = graph.downstreamFirst[i];
            for (int a = graph.firstArc[router]; a < graph.endArc[router]; a++) {
                double gbps = entering[router] * graph.shares[a];
                load[graph.arcs[a]] += gbps;
                entering[layout.head(graph.arcs[a])] += gbps;
            }
        }
    }
}
