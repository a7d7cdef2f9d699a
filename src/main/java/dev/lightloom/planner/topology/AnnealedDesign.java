package dev.lightloom.planner.topology;

import dev.lightloom.inventory.Design;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.routing.OpticalPath;
import dev.lightloom.planner.routing.RouteCatalog;
import dev.lightloom.planner.routing.RouterPair;
import dev.lightloom.support.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** The default method: starts from the best of several simple layouts, and anneals links, routes, transceivers and alternates together. */
public final class AnnealedDesign implements TopologySearch {
    private static final double HOT = 0.12;
    private static final double COLD = 0.035;

    private record Start(Layout layout, double cost, double score) {}

    @Override
    public Layout design(Network network, Budgets budgets, Progress progress) {
        RouteCatalog catalog = new RouteCatalog(network);
        Layout listed = ListedLinks.layout(network, catalog, Effort.room(network));
        List<List<RouterPair>> skeletons = network.design().topology() == Design.Topology.FIXED
                ? List.of(List.of())
                : new Skeletons(network, catalog).all();
        Start start = skeletons.parallelStream()
                .map(skeleton -> start(listed, skeleton, catalog, budgets))
                .min(Comparator.comparingDouble(Start::score))
                .orElseThrow();
        if (start.layout().linkCount() == 0 || onlyWeightsAreOpen(network)) {
            return start.layout();
        }
        Goal goal =
                new LeastCost(start.cost() > 0 ? start.cost() / start.layout().linkCount() : 1);
        Annealing.Task task = new Annealing.Task(
                "Designing", goal, budgets, catalog, Moves.Freedom.ANYTHING, Evaluator.Precision.SAFE);
        Annealing.Schedule schedule =
                new Annealing.Schedule(Effort.chains(network), Effort.toDesign(network), HOT, COLD);
        return Annealing.run(start.layout(), task, schedule, progress).layout();
    }

    /** The weights stage chooses the alternates anew, so there is then nothing to search for here. */
    private static boolean onlyWeightsAreOpen(Network network) {
        Design design = network.design();
        return design.weights() == Design.Weights.OPTIMIZE
                && design.topology() == Design.Topology.FIXED
                && design.opticalProtection() == Design.OpticalProtection.NEVER
                && network.inventory().links().values().stream()
                        .noneMatch(link -> link.route().isEmpty());
    }

    private static Start start(Layout listed, List<RouterPair> skeleton, RouteCatalog catalog, Budgets budgets) {
        Layout layout = listed.copy(listed.capacity());
        PathChooser paths = new PathChooser(layout, catalog);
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
        Connectivity.ensure(layout, catalog);
        Evaluator evaluator = new Evaluator(layout, Evaluator.Precision.SAFE);
        new Triangles(evaluator, catalog).close();
        Appraiser appraiser = new Appraiser(evaluator, new LeastCost(1), budgets);
        appraiser.score(Double.POSITIVE_INFINITY, 0);
        evaluator.keep();
        Merit merit = appraiser.merit();
        // Mending a flaw costs about half a link.
        double score = merit.price()
                * (1 + (merit.breaches() + merit.shortfalls() + merit.losses()) / 2 / Math.max(1, layout.linkCount()));
        return new Start(layout, merit.price(), score);
    }
}
