package dev.lightloom.planner.weights.search;

import static dev.lightloom.planner.model.Arcs.linkOf;

import java.util.Arrays;

/** What lies along the shortest paths to one destination: unprotected hops, and kilometres. */
final class PathSurvey {
    /** By router: the share of its traffic that meets an unprotected hop. */
    final double[] exposed;
    /** By router: how many unprotected hops its traffic meets on average. */
    final double[] bareHops;
    /** By router: the length of the longest of its equal-cost paths. */
    final double[] lengthKm;

    private final IgpGraph graph;
    private final Distances distances;
    private final boolean[] done;

    PathSurvey(IgpGraph graph, Distances distances) {
        this.graph = graph;
        this.distances = distances;
        exposed = new double[graph.routers];
        bareHops = new double[graph.routers];
        lengthKm = new double[graph.routers];
        done = new boolean[graph.routers];
    }

    void towards(int destination, boolean[] bare) {
        Arrays.fill(done, false);
        for (int router = 0; router < graph.routers; router++) {
            if (!done[router]) {
                visit(router, distances.between[destination], bare);
            }
        }
    }

    private void visit(int router, long[] distance, boolean[] bare) {
        done[router] = true;
        int hops = 0;
        double exposure = 0;
        double met = 0;
        double longest = 0;
        for (int arc : graph.arcsFrom[router]) {
            int peer = graph.heads[arc];
            if (distance[peer] + distances.weights[linkOf(arc)] == distance[router]) {
                if (!done[peer]) {
                    visit(peer, distance, bare);
                }
                hops++;
                exposure += exposed[peer];
                met += bareHops[peer];
                double km = graph.lengthKm[linkOf(arc)] + lengthKm[peer];
                longest = km > longest ? km : longest;
            }
        }
        double share = hops > 1 ? 1.0 / hops : 1;
        exposed[router] = bare[router] ? 1 : exposure * share;
        bareHops[router] = (bare[router] ? 1 : 0) + met * share;
        lengthKm[router] = longest;
    }
}
