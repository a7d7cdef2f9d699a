package dev.lightloom.planner.weights.coverage;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.planner.constraints.Constraints;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.Drafts;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.protection.lfa.AlternateSearch;
import dev.lightloom.planner.protection.lfa.Losses;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.topology.Connectivity;
import dev.lightloom.planner.topology.ListedLinks;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How much of a network loop-free alternates protect.
 *
 * @param underCuts pairs whose traffic arrives whichever fiber, SRLG or lightpath takes the next hop down
 * @param lowerBound the share of pairs that any weights protect at least; likewise {@code upperBound} at most
 * @param traffic null without demands
 * @param unprotected every pair that {@code underCuts} leaves out
 */
public record Coverage(
        String name,
        int routers,
        int links,
        int pairs,
        Share linkProtecting,
        Share nodeProtecting,
        Share downstream,
        Share underCuts,
        double lowerBound,
        double upperBound,
        @Nullable TrafficShare traffic,
        List<UnprotectedPair> unprotected,
        List<NewLink> suggestions) {
    /** Some of the ordered pairs of routers. */
    public record Share(int pairs, double share) {
        static Share of(int some, int all) {
            return new Share(some, some / (double) all);
        }
    }

    /** Traffic is protected if every hop of its path is. */
    public record TrafficShare(double totalGbps, double protectedGbps, double share) {
        static @Nullable TrafficShare of(Inventory inventory, Losses losses) {
            double total =
                    inventory.demands().stream().mapToDouble(Demand::gbps).sum();
            double safe = Math.max(0, total - losses.exposedGbps());
            return total > 0 ? new TrafficShare(total, safe, safe / total) : null;
        }
    }

    /** The listed links at their stated weights, as if every router had all its safe alternates. */
    public static Coverage ofListedLinks(Inventory inventory, int suggestions) {
        Network network = AllPairs.network(inventory);

        Layout layout = ListedLinks.layout(network, 0);
        Connectivity.ensure(layout);
        Evaluator evaluator = Evaluator.of(layout).orElseThrow();
        AlternateSearch.improve(evaluator, Constraints.NONE);
        return of(evaluator, suggestions);
    }

    /** The links, weights and alternates of a draft that suits the inventory. */
    public static Coverage of(Inventory inventory, Draft draft, int suggestions) {
        return of(
                Evaluator.of(Drafts.toLayout(AllPairs.network(inventory), draft, false, 0))
                        .orElseThrow(),
                suggestions);
    }

    private static Coverage of(Evaluator evaluator, int suggestions) {
        Layout layout = evaluator.layout();
        Inventory inventory = layout.network().inventory();
        int routers = layout.network().routerCount();
        PairCounts counts = PairCounts.of(evaluator);
        Losses losses = Losses.withSeparations(evaluator);
        // Lemmas 1 and 2 of Rétvári et al.: each link outside a destination's tree protects at most two routers, and at
        // least one.
        double spareLinks = layout.linkCount() - routers + 1;
        int mostLinks = IntStream.range(0, routers).map(layout::degree).max().orElseThrow();
        return new Coverage(
                inventory.name(),
                routers,
                layout.linkCount(),
                counts.pairs(),
                Share.of(counts.linkProtecting(), counts.pairs()),
                Share.of(counts.nodeProtecting(), counts.pairs()),
                Share.of(counts.downstream(), counts.pairs()),
                Share.of(counts.pairs() - losses.routerPairs(), counts.pairs()),
                spareLinks / Math.max(1, mostLinks - 1) / (routers - 1),
                Math.min(1, 2 * spareLinks / (routers - 1)),
                TrafficShare.of(inventory, losses),
                new Diagnosis(evaluator).of(losses),
                NewLinks.suggest(layout, suggestions));
    }
}
