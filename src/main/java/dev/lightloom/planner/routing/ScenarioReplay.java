package dev.lightloom.planner.routing;

import static dev.lightloom.planner.model.Arcs.backward;
import static dev.lightloom.planner.model.Arcs.forward;

import dev.lightloom.planner.model.ActiveFailure;
import dev.lightloom.planner.model.Arcs;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.resources.Headroom;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Replays one scenario for all destinations and under each matrix, as changes to the load with nothing failed. */
final class ScenarioReplay implements Fault.Listener {
    /** All matrices list the same pairs, so the first one's faults are those of all. */
    private static final Fault.Listener DEAF = (kind, router, destination) -> {};

    private record Kernels(
            ReconvergenceKernel reconvergence, DenseReconvergenceKernel dense, RepairKernel localRepair) {}

    private final Layout layout;
    private final ShortestPaths paths;
    private final ActiveFailure failed;
    private final Headroom headroom;
    private final Kernels[] byMatrix;
    private final @Nullable SegmentKernel segments;
    private final int[] destinations;
    private final double fraction;

    private final boolean exact;
    private final double[] load;
    private Scenario scenario = new Scenario(-1, false);
    private @Nullable List<Fault> record;
    private long work;

    ScenarioReplay(Layout layout, ShortestPaths paths, Headroom headroom, boolean exact) {
        this.headroom = headroom;
        this.layout = layout;
        this.paths = paths;
        failed = new ActiveFailure(layout);
        this.exact = exact;
        Network network = layout.network();
        byMatrix = IntStream.range(0, network.matrices().size())
                .mapToObj(matrix -> new Kernels(
                        new ReconvergenceKernel(layout, failed, matrix),
                        new DenseReconvergenceKernel(layout, failed, matrix),
                        new RepairKernel(layout, failed, paths, matrix)))
                .toArray(Kernels[]::new);
        segments = network.usesSegments() ? new SegmentKernel(layout, paths, failed) : null;
        destinations = IntStream.range(0, network.traffic().destinationCount())
                .filter(network.traffic()::wanted)
                .toArray();
        fraction = network.promise().priorityFraction();

        load = new double[Arcs.count(layout.capacity())];
    }

    /** Roughly how many arcs have been looked at: a clock that every machine agrees on. */
    long work() {
        return work;
    }

    void layoutChanged() {
        if (segments != null) {
            segments.layoutChanged();
        }
    }

    void loadWithoutFailure(NormalLoads base) {
        for (int matrix = 0; matrix < byMatrix.length; matrix++) {
            Arrays.fill(base.gbps[matrix], 0);
            for (int destination : destinations) {
                paths.tree(destination).addLoadTo(matrix, base.gbps[matrix]);
            }
            work += (long) layout.network().routerCount() * 3 * layout.linkCount();
        }
    }

    /** Replays the scenario into its result, adding each fault to {@code faults} if that is given. */
    void run(Scenario next, NormalLoads base, @Nullable List<Fault> faults) {
        scenario = next;
        record = faults;
        if (!failed.select(next.failure)) {
            next.rest();
            return;
        }
        int links = layout.slotsInUse();
        Scenario.Result result = next.begin(links);
        double scale = next.repairing ? fraction : 1;
        for (int matrix = 0; matrix < byMatrix.length; matrix++) {
            Kernels kernels = byMatrix[matrix];
            Fault.Listener listener = matrix == 0 ? this : DEAF;
            work += !next.repairing && kernels.dense().suits(paths.equalWeights())
                    ? kernels.dense().replay(destinations, load, listener)
                    : replayChanges(matrix, base.gbps[matrix], listener);
            for (int link = 0; link < links; link++) {
                double gbps = headroom.inFailure(
                        link,
                        scale
                                * (load[forward(link)] > load[backward(link)]
                                        ? load[forward(link)]
                                        : load[backward(link)]));
                gbps = headroom.hasPorts(link)
                        ? Math.max(gbps, scale * headroom.portsInFailure(link, arc -> load[arc]))
                        : gbps;
                result.gbps[link] = matrix == 0 || gbps > result.gbps[link] ? gbps : result.gbps[link];
            }
        }
    }

    private long replayChanges(int matrix, double[] base, Fault.Listener listener) {
        Kernels kernels = byMatrix[matrix];
        int links = layout.slotsInUse();
        System.arraycopy(base, 0, load, 0, Arcs.count(links));
        if (scenario.repairing && segments != null) {
            return segments.replay(destinations, matrix, load, listener) + 2L * links;
        }
        long routers = 0;
        for (int destination : destinations) {
            routers += scenario.repairing
                    ? kernels.localRepair().replay(destination, exact, load, listener)
                    : kernels.reconvergence().replay(paths.tree(destination), load, listener);
        }
        return routers * (16 + 3L * links / layout.network().routerCount())
                + (long) destinations.length * failed.downCount()
                + 2L * links;
    }

    @Override
    public void hear(Fault.Kind kind, int router, int destination) {
        Scenario.Result result = scenario.result;
        result.faults++;
        if (result.culprit < 0) {
            result.culprit = failedArc(router, destination);
        }
        if (record != null) {
            record.add(new Fault(kind, scenario.failure, router, destination));
        }
    }

    private int failedArc(int router, int destination) {
        for (int i = 0; i < paths.nextHopCount(router, destination); i++) {
            if (failed.blocks(paths.nextHop(router, destination, i))) {
                return paths.nextHop(router, destination, i);
            }
        }
        return forward(failed.downLink(0));
    }
}
