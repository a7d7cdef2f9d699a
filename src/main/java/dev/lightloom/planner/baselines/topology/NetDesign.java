package dev.lightloom.planner.baselines.topology;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.Drafts;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Objective;
import dev.lightloom.planner.topology.TopologySearch;
import dev.lightloom.support.Figures;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The dissertation's NetDesign (section 3.3): for each size of a clique of the busiest routers, IPRestore thins out the other
 * links, and MinLFA then adds per-destination alternates. The cheapest result wins.
 */
public final class NetDesign implements TopologySearch {
    @Override
    public Layout design(Network network, Ledger limits, Progress progress) {
        return protect(network, restore(network, limits, progress));
    }

    /** IPRestore's design for each clique size, cheapest first. They do not depend on the priority fraction. */
    public static List<Draft> restore(Network network, Ledger limits, Progress progress) {
        requireSteering(network.inventory());
        List<Integer> busiestFirst = IntStream.range(0, network.routerCount())
                .boxed()
                .sorted(Comparator.comparingDouble(router -> -heavierLoad(network, router)))
                .toList();
        int largest = Math.max(2, network.routerCount());
        AtomicInteger done = new AtomicInteger();
        // Alternating small and large cliques shares the work evenly between threads.
        return IntStream.rangeClosed(2, largest)
                .boxed()
                .sorted(Comparator.comparingInt(size -> size % 2))
                .toList()
                .parallelStream()
                .map(size -> {
                    MinLfa.Priced design = ipRestore(
                            network, limits, Set.copyOf(busiestFirst.subList(0, Math.min(size, busiestFirst.size()))));
                    progress.report("Designing", done.incrementAndGet() / (largest - 1.0));
                    return design;
                })
                .sorted(Comparator.comparingDouble(MinLfa.Priced::cost))
                .map(design -> restoration(design.layout()).draft())
                .toList();
    }

    /** MinLFA on each design that could still win. If none can be protected, the cheapest is returned as it is. */
    public static Layout protect(Network network, List<Draft> cheapestFirst) {
        MinLfa.Priced best =
                new MinLfa.Priced(Drafts.toLayout(network, cheapestFirst.get(0), false, 0), Double.POSITIVE_INFINITY);
        for (Draft draft : cheapestFirst) {
            if (network.usesAlternates() && draft.cost(network.inventory()) < best.cost()) {
                double toBeat = best.cost();
                best = MinLfa.protect(
                                Drafts.toLayout(network, draft, false, 0),
                                network.search().seed())
                        .filter(found -> found.cost() < toBeat)
                        .orElse(best);
            }
        }
        return best.layout();
    }

    private static MinLfa.Priced ipRestore(Network network, Ledger limits, Set<Integer> clique) {
        GreedyWalk walk = new GreedyWalk(
                network,
                limits,
                network.search().seed() * network.routerCount() + clique.size(),
                evaluator -> !network.usesAlternates() || new DestinationAlternates(evaluator).exist());
        Layout layout = walk.remove(
                true, (router, other) -> !clique.contains(router) || !clique.contains(other), Progress.SILENT);
        return new MinLfa.Priced(layout, walk.bestCost());
    }

    private static Evaluator restoration(Layout layout) {
        Evaluator evaluator = new Evaluator(layout, Evaluator.Precision.RESTORATION);
        evaluator.evaluate(Objective.NONE, Evaluator.REJECTED);
        evaluator.keep();
        return evaluator;
    }

    private static double heavierLoad(Network network, int router) {
        double sent = IntStream.range(0, network.traffic().destinationCount())
                .mapToDouble(other -> network.traffic().gbps(router, other))
                .sum();
        return Math.max(
                sent,
                IntStream.range(0, network.routerCount())
                        .mapToDouble(other -> network.traffic().gbps(other, router))
                        .sum());
    }

    private static void requireSteering(Inventory inventory) {
        List<Router> unable = inventory.routers().values().stream()
                .filter(router -> !router.platform().has(RouterPlatform.Trait.PER_DESTINATION_ALTERNATES))
                .toList();
        if (!unable.isEmpty() && inventory.design().promise().protection() == Design.Protection.LFA) {
            String platforms = unable.stream()
                    .map(router -> router.platform().name())
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(", "));
            throw new FindingException(
                    "design.method netdesign chooses an alternate for each destination, which cannot be enforced on "
                            + platforms + " (" + Figures.count(unable.size(), "router") + ", such as "
                            + unable.get(0).name() + "). Use design.method anneal, which chooses one for each link.");
        }
    }
}
