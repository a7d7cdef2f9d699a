package dev.lightloom.planner.routing;

import static dev.lightloom.planner.model.Arcs.backward;
import static dev.lightloom.planner.model.Arcs.forward;

import dev.lightloom.planner.model.ActiveFailure;
import dev.lightloom.planner.model.Arcs;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Replays one scenario for all destinations, as changes to the load with nothing failed. */
final class ScenarioReplay implements Fault.Listener {
    private final Layout layout;
    private final ShortestPaths paths;
    private final ActiveFailure failed;
    private final ReconvergenceKernel reconvergence;
    private final DenseReconvergenceKernel dense;
    private final RepairKernel localRepair;
    private final int[] destinations;
    private final double fraction;

    private final boolean exact;
    private final double[] load;
    private Scenario scenario = new Scenario(-1, false);
    private @Nullable List<Fault> record;
    private long work;

    ScenarioReplay(Layout layout, ShortestPaths paths, ActiveFailure failed, boolean exact) {
        this.layout = layout;
        this.paths = paths;
        this.failed = failed;
        this.exact = exact;
        Network network = layout.network();
        reconvergence = new ReconvergenceKernel(layout, failed);
        dense = new DenseReconvergenceKernel(layout, failed);
        localRepair = new RepairKernel(layout, failed, paths);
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

    void loadWithoutFailure(double[] base) {
        Arrays.fill(base, 0);
        for (int destination : destinations) {
            paths.tree(destination).addLoadTo(base);
        }
        work += (long) layout.network().routerCount() * 3 * layout.linkCount();
    }

    /** Replays the scenario into its result, adding each fault to {@code faults} if that is given. */
    void run(Scenario next, double[] base, @Nullable List<Fault> faults) {
        scenario = next;
        record = faults;
        Scenario.Result result = next.begin();
        if (!failed.select(next.failure)) {
            return;
        }
        int links = layout.slotsInUse();
        work += !next.repairing && dense.suits(paths.equalWeights())
                ? dense.replay(destinations, load, this)
                : replayChanges(base);
        if (result.gbps.length != links) {
            result.gbps = new double[links];
        }
        result.idle = false;
        double scale = next.repairing ? fraction : 1;
        for (int link = 0; link < links; link++) {
            result.gbps[link] =
                    scale * (load[forward(link)] > load[backward(link)] ? load[forward(link)] : load[backward(link)]);
        }
    }

    private long replayChanges(double[] base) {
        int links = layout.slotsInUse();
        System.arraycopy(base, 0, load, 0, Arcs.count(links));
        long routers = 0;
        for (int destination : destinations) {
            routers += scenario.repairing
                    ? localRepair.replay(destination, exact, load, this)
                    : reconvergence.replay(paths.tree(destination), load, this);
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
