package dev.lightloom.planner.routing;

import static dev.lightloom.planner.model.Arcs.linkOf;

import dev.lightloom.inventory.Design;
import dev.lightloom.planner.model.ActiveFailure;
import dev.lightloom.planner.model.Arcs;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.model.OpticalPath;
import dev.lightloom.planner.model.PathLimits;
import dev.lightloom.planner.model.TrafficMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The delays on the IGP's paths: for each destination, a longest path in the acyclic graph of its next hops. Nothing is worked out
 * until it is asked for, and what is known outlives a move that is taken back.
 */
public final class IgpDelays implements Delays {
    private static final int NO_FAILURE = -1;

    /** A figure that is not known yet is NaN. */
    private record Known(double normalExcess, double gbpsKm, double failureExcess) {
        static final Known NOTHING = new Known(Double.NaN, Double.NaN, Double.NaN);
    }

    private final Layout layout;
    private final Network network;
    private final TrafficMatrix traffic;
    private final PathLimits limits;
    private final ShortestPaths paths;
    private final ActiveFailure failed;
    private final SinkTree converged;
    private final RouterHeap heap;

    /** An LSP is laid on one of the equal-cost paths, so while those stand in for LSPs the quickest counts. */
    private final boolean takesEveryBranch;

    private final double[] linkKm;
    private final double[] km;
    private final int[] slowestHop;
    private Known known = Known.NOTHING;
    private Known kept = Known.NOTHING;
    private long work;

    IgpDelays(Layout layout, ShortestPaths paths) {
        this.layout = layout;
        this.paths = paths;
        network = layout.network();
        traffic = network.traffic();
        limits = network.pathLimits();
        failed = new ActiveFailure(layout);
        converged = new SinkTree(0, network.routerCount(), 0);
        heap = new RouterHeap(Arcs.count(layout.capacity()));
        takesEveryBranch = network.promise().protection() != Design.Protection.RSVP;
        linkKm = new double[layout.capacity()];
        km = new double[network.routerCount()];
        slowestHop = new int[network.routerCount()];
    }

    /** Hears whether any path differs from those of the kept layout. */
    void moved(boolean differs) {
        known = differs ? Known.NOTHING : kept;
    }

    void assign(IgpDelays other) {
        kept = other.kept;
        known = kept;
    }

    void keep() {
        kept = known;
    }

    /** Without limits, delays only break ties, which takes nothing from a search. */
    long work() {
        return limits.any() ? work : 0;
    }

    /** The part of the excess that is there with nothing failed, which is quick to find. */
    public double normalExcess() {
        return limits.any() ? normal().normalExcess() : 0;
    }

    @Override
    public double excess() {
        if (limits.holdAfterFailure() && Double.isNaN(known.failureExcess())) {
            known = new Known(known.normalExcess(), known.gbpsKm(), surveyFailures(null));
        }
        return normalExcess() + (limits.holdAfterFailure() ? known.failureExcess() : 0);
    }

    @Override
    public double gbpsKm() {
        return normal().gbpsKm();
    }

    /** Those with nothing failed, or if there are none, those after a failure. */
    @Override
    public List<Late> late() {
        List<Late> late = new ArrayList<>();
        if (normalExcess() > 0) {
            surveyNormal(late);
        } else if (excess() > 0) {
            surveyFailures(late);
        }
        return late;
    }

    private Known normal() {
        if (Double.isNaN(known.gbpsKm())) {
            known = surveyNormal(null);
        }
        return known;
    }

    private Known surveyNormal(@Nullable List<Late> late) {
        measureLinks(NO_FAILURE);
        double excess = 0;
        double gbpsKm = 0;
        for (int destination = 0; destination < traffic.destinationCount(); destination++) {
            if (traffic.wanted(destination)) {
                measure(paths.tree(destination), takesEveryBranch);
                for (int source = 0; source < km.length; source++) {
                    gbpsKm += traffic.gbps(source, destination) * km[source];
                    excess += excess(NO_FAILURE, source, destination, limits.mostKm(source, destination), late);
                }
            }
        }
        return new Known(excess, gbpsKm, known.failureExcess());
    }

    private double surveyFailures(@Nullable List<Late> late) {
        double excess = 0;
        for (int failure = 0; failure < network.failures().ofLink(layout.slotsInUse()); failure++) {
            if (network.failures().promised(failure)) {
                failed.select(failure);
                boolean switched = measureLinks(failure);
                for (int destination = 0; destination < traffic.destinationCount(); destination++) {
                    if (traffic.wanted(destination) && (switched || losesHop(paths.tree(destination)))) {
                        excess += survey(failure, destination, late);
                    }
                }
            }
        }
        return excess;
    }

    private boolean losesHop(SinkTree tree) {
        for (int i = 0; i < failed.downCount(); i++) {
            if (tree.arcInUse(layout, failed.downLink(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private double survey(int failure, int destination, @Nullable List<Late> late) {
        converged.search(layout, traffic.roots(destination), paths.equalWeights(), heap, failed);
        measure(converged, true);
        work += Arcs.count(layout.linkCount());
        double excess = 0;
        for (int i = 0; i < converged.reached; i++) {
            int source = converged.order[i];
            // The limit is never lower than with nothing failed, and that one is at hand.
            if (km[source] > limits.mostKm(source, destination) && !failed.excuses(source, destination)) {
                excess += excess(
                        failure,
                        source,
                        destination,
                        limits.after(failure, source, traffic.roots(destination)[0]),
                        late);
            }
        }
        return excess;
    }

    /** Returns whether the failure switches any link to its protection route. */
    private boolean measureLinks(int failure) {
        boolean switched = false;
        for (int link = 0; link < layout.slotsInUse(); link++) {
            if (layout.exists(link)) {
                OpticalPath path = layout.path(link);
                linkKm[link] = failure == NO_FAILURE || failed.isDown(link) ? path.lengthKm() : path.lengthKm(failure);
                switched |= linkKm[link] != path.lengthKm();
            }
        }
        work += layout.slotsInUse();
        return switched;
    }

    private void measure(SinkTree tree, boolean slowest) {
        for (int i = 0; i < tree.reached; i++) {
            int router = tree.order[i];
            km[router] = 0;
            slowestHop[router] = -1;
            for (int h = tree.firstHop[router], end = h + tree.hopCount[router]; h < end; h++) {
                double through = linkKm[linkOf(tree.hops[h])] + km[layout.head(tree.hops[h])];
                if (slowestHop[router] < 0 || (through > km[router]) == slowest) {
                    km[router] = through;
                    slowestHop[router] = tree.hops[h];
                }
            }
        }
        work += 4L * tree.reached;
    }

    private double excess(int failure, int source, int destination, double mostKm, @Nullable List<Late> late) {
        if (late != null && km[source] > mostKm) {
            int[] arcs = IntStream.iterate(slowestHop[source], arc -> arc >= 0, arc -> slowestHop[layout.head(arc)])
                    .toArray();
            late.add(new Late(failure, source, traffic.name(destination), km[source], mostKm, arcs));
        }
        return Late.excess(km[source], mostKm);
    }
}
