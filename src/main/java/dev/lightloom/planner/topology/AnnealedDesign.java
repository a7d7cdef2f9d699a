package dev.lightloom.planner.topology;

import dev.lightloom.inventory.Design;
import dev.lightloom.planner.constraints.Appraisal;
import dev.lightloom.planner.constraints.Appraiser;
import dev.lightloom.planner.constraints.Goal;
import dev.lightloom.planner.constraints.Overlay;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.model.OpticalPath;
import dev.lightloom.planner.model.RouterPair;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.support.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** The default method: starts from the best of several simple layouts, and anneals links, routes, transceivers and alternates together. */
public final class AnnealedDesign implements TopologySearch {
    private static final double HOT = 0.12;
    private static final double COLD = 0.035;

    private record Start(Layout layout, double cost, double score) {}

    @Override
    public Layout design(Network network, Ledger limits, Progress progress) {

        Layout listed = ListedLinks.layout(network, Workload.room(network));
        List<List<RouterPair>> skeletons =
                network.search().mayAddLinks() ? new Skeletons(network).all() : List.of(List.of());
        Start start = skeletons.parallelStream()
                .map(skeleton -> start(listed, skeleton, limits))
                .min(Comparator.comparingDouble(Start::score))
                .orElseThrow();
        if (start.layout().linkCount() == 0 || onlyWeightsAreOpen(network)) {
            return start.layout();
        }
        return anneal(start.layout(), start.cost(), Overlay.NONE, limits, Workload.toDesign(network), progress);
    }

    @Override
    public Optional<Layout> mend(Layout nearMiss, Overlay later, Ledger limits, Progress progress) {
        Network network = nearMiss.network();
        Layout start = nearMiss.copy(nearMiss.linkCount() + Workload.room(network));
        double cost = later.over(Evaluator.of(start).orElseThrow()).sized().cost();
        return Optional.of(anneal(start, cost, later, limits, Workload.toMend(network), progress));
    }

    private static Layout anneal(
            Layout start, double cost, Overlay overlay, Ledger limits, long work, Progress progress) {
        Goal goal = new LeastCost(cost > 0 ? cost / start.linkCount() : 1);
        Chains.Task task =
                new Chains.Task("Designing", goal, limits, overlay, Moves.Freedom.ANYTHING, Evaluator.Precision.SAFE);
        return Chains.run(start, task, new Chains.Schedule(Workload.chains(start.network()), work, HOT, COLD), progress)
                .layout();
    }

    /** The weights stage chooses the alternates anew, so there is then nothing to search for here. */
    private static boolean onlyWeightsAreOpen(Network network) {
        Design design = network.inventory().design();
        return design.search().weights() == Design.Weights.OPTIMIZE
                && !design.search().mayAddLinks()
                && !design.search().mayProtectOptically()
                && network.inventory().links().values().stream()
                        .noneMatch(link -> link.route().isEmpty());
    }

    private static Start start(Layout listed, List<RouterPair> skeleton, Ledger limits) {
        Layout layout = listed.copy(listed.capacity());
        PathChooser paths = new PathChooser(layout);
        SplittableRandom unused = new SplittableRandom(0);
        for (RouterPair pair : skeleton) {
            int twin = layout.linkBetween(pair.first(), pair.second());
            paths.survey();
            OpticalPath path = paths.choose(
                    paths.unprotected(pair.first(), pair.second()), twin < 0 ? null : layout.path(twin), unused, 0);
            if (path != null && (twin < 0 || layout.terms(twin).listed() == null)) {
                layout.connect(pair.first(), pair.second(), path);
            }
        }
        Connectivity.ensure(layout);
        Evaluator evaluator = new Evaluator(layout, Evaluator.Precision.SAFE);
        new Triangles(evaluator).close();
        Appraisal found = new Appraiser(evaluator, new LeastCost(1), limits).measure();
        evaluator.keep();
        // Mending a flaw costs about half a link.
        return new Start(
                layout,
                found.price(),
                found.price() * (1 + (found.violations() + found.losses()) / 2 / Math.max(1, layout.linkCount())));
    }
}
