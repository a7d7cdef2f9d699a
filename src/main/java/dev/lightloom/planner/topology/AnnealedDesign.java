package dev.lightloom.planner.topology;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.inventory.SearchSettings;
import dev.lightloom.planner.constraints.Overlay;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.support.Progress;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The default method: starts from the best of several simple layouts, and anneals links, routes, transceivers, alternates and, if they are open, weights together. */
public final class AnnealedDesign implements TopologySearch {
    private static final double HOT = 0.13;
    private static final double COLD = 0.04;

    /** Limits on delay, and repairs that cannot be pinned, bar many small steps, so the search needs more heat to get about. */
    private static final double HOT_UNDER_LIMITS = 0.25;

    private static final double COLD_UNDER_LIMITS = 0.06;

    /** A large network gets fewer moves for each link, and has no time to recover from much heat. Under TI-LFA it would freeze. */
    private static final double HEAT_IF_LARGE = 0.55;

    private static final int WORK_OVER_TRIAL = 4;
    private static final int WORK_OVER_HASTENING = 20;

    @Override
    public Layout design(Network network, Ledger limits, Progress progress) {
        Starts starts = new Starts(network, limits);
        Starts.Start plain = starts.best(Starts.Kind.AS_STATED);
        if (plain.layout().linkCount() == 0 || leavesNothing(network)) {
            return plain.layout();
        }
        long work = Workload.toDesign(network);
        List<Starts.Kind> kinds = Starts.kinds(network);
        if (kinds.size() == 1) {
            return search(plain.layout(), plain.cost(), Overlay.NONE, limits, work, progress);
        }
        Chains.Outcome promising = kinds.parallelStream()
                .map(kind -> kind == Starts.Kind.AS_STATED ? plain : starts.best(kind))
                .map(start -> Chains.run(
                        start.layout(),
                        task(start.layout(), start.cost(), Overlay.NONE, limits),
                        schedule(network, 1, work / WORK_OVER_TRIAL),
                        Progress.SILENT))
                .min(Comparator.comparing(Chains.Outcome::score))
                .orElseThrow();
        return search(promising.layout(), promising.price(), Overlay.NONE, limits, work, progress);
    }

    @Override
    public Optional<Layout> mend(Layout nearMiss, Overlay later, Ledger limits, Progress progress) {
        Network network = nearMiss.network();
        Layout start = nearMiss.copy(nearMiss.linkCount() + Workload.room(network));
        double cost = later.over(Evaluator.of(start).orElseThrow()).sized().cost();
        return Optional.of(search(start, cost, later, limits, Workload.toMend(network), progress));
    }

    private static Chains.Schedule schedule(Network network, int chains, long work) {
        double heat = Workload.isLarge(network) && !network.usesSegments() ? HEAT_IF_LARGE : 1;
        return network.pathLimits().any() || network.usesSegments()
                ? new Chains.Schedule(chains, work, heat * HOT_UNDER_LIMITS, heat * COLD_UNDER_LIMITS)
                : new Chains.Schedule(chains, work, heat * HOT, heat * COLD);
    }

    private static Chains.Task task(Layout start, double cost, Overlay overlay, Ledger limits) {
        return new Chains.Task(
                "Designing",
                new LeastCost(cost > 0 ? cost / start.linkCount() : 1),
                limits,
                overlay,
                Moves.Freedom.ANYTHING,
                Evaluator.Precision.SAFE,
                null);
    }

    private static Layout search(
            Layout start, double cost, Overlay overlay, Ledger limits, long work, Progress progress) {
        Chains.Task task = task(start, cost, overlay, limits);
        Chains.Outcome cheapest =
                Chains.run(start, task, schedule(start.network(), Workload.chains(start.network()), work), progress);
        return cheapest.score().feasible()
                ? hastened(cheapest, task, work / WORK_OVER_HASTENING, progress)
                : cheapest.layout();
    }

    /** Many designs cost the same. This walks among them, towards the one whose traffic arrives soonest. */
    private static Layout hastened(Chains.Outcome cheapest, Chains.Task task, long work, Progress progress) {
        double gbpsKm = task.overlay()
                .over(Evaluator.of(cheapest.layout()).orElseThrow())
                .delays()
                .gbpsKm();
        if (gbpsKm == 0) {
            return cheapest.layout();
        }
        Chains.Task hastening = new Chains.Task(
                "Shortening paths",
                new LeastDelay(task.goal().unit(), gbpsKm),
                task.limits(),
                task.overlay(),
                task.freedom(),
                task.precision(),
                null);
        return Chains.run(
                        cheapest.layout(),
                        hastening,
                        new Chains.Schedule(
                                Workload.chains(cheapest.layout().network()), work, LeastDelay.HOT, LeastDelay.COLD),
                        progress)
                .layout();
    }

    /** Whether no link can come or move, and alternates are either not wanted or chosen anew by the stage for weights. */
    private static boolean leavesNothing(Network network) {
        SearchSettings search = network.search();
        Collection<ListedLink> links = network.inventory().links().values();
        if (search.mayAddLinks()) {
            return false;
        }
        boolean optimized = search.weights() == Design.Weights.OPTIMIZE;
        return links.stream().allMatch(ListedLink::isCircuit)
                ? optimized || !network.usesAlternates() || !network.promise().strict()
                : optimized
                        && !search.mayProtectOptically()
                        && links.stream().noneMatch(link -> link.route().isEmpty() && !link.isCircuit());
    }
}
