package dev.lightloom.planner.baselines.compare;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.WeightSettings;
import dev.lightloom.planner.baselines.Baselines;
import dev.lightloom.planner.baselines.weights.CoverageIlp;
import dev.lightloom.planner.constraints.IgpLoading;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.planner.weights.Candidate;
import dev.lightloom.planner.weights.WeightDesign;
import dev.lightloom.planner.weights.coverage.Coverage;
import dev.lightloom.planner.weights.coverage.NewLink;
import dev.lightloom.support.Figures;
import dev.lightloom.support.Keyword;
import dev.lightloom.support.Progress;
import dev.lightloom.support.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ways to choose weights, side by side on one topology.
 *
 * @param suggestions new links on top of the best weights
 */
public record WeightComparison(int pairs, List<Row> methods, List<NewLink> suggestions) implements Comparison {
    private static final int MOST_ROUTERS_FOR_ILP = 12;
    private static final int SUGGESTIONS = 3;

    /**
     * What one method reaches.
     *
     * @param method {@code starting} for the weights as stated
     * @param protectedTraffic the share of traffic that is protected on every hop; null without demands
     * @param optimal for the ILP, whether it proved, given Lemma 1 of its paper, that no allowed weights cover more pairs
     */
    public record Row(
            String method,
            int coveredPairs,
            int coveredUnderCuts,
            @Nullable Double protectedTraffic,
            int weightsChanged,
            double cost,
            boolean keepsPromise,
            @Nullable Boolean optimal) {}

    public static boolean appliesTo(Inventory inventory) {
        Design design = inventory.design();
        return design.promise().protection() == Design.Protection.LFA
                && inventory.routers().size() > 1
                && (design.search().weights() == Design.Weights.OPTIMIZE
                        || !design.search().mayAddLinks());
    }

    /** Runs the methods on the links that the topology stage found. The ILP takes part only in a small network. */
    public static WeightComparison of(Layout layout, Progress progress) {
        Network network = layout.network();
        WeightDesign design = new WeightDesign(layout, Ledger.of(network), link -> false);
        Map<String, WeightDesign.Outcome> outcomes = new LinkedHashMap<>();
        outcomes.put("starting", new WeightDesign.Outcome(design.start(), null));
        Stream.of(WeightSettings.Method.ANNEALING, WeightSettings.Method.ILP, WeightSettings.Method.SEARCH)
                .filter(method -> method != WeightSettings.Method.ILP
                        || network.routerCount() <= MOST_ROUTERS_FOR_ILP
                        || (method == network.inventory().weights().method()
                                && network.routerCount() <= CoverageIlp.MOST_ROUTERS))
                .forEach(method -> outcomes.put(Keyword.of(method), design.by(Baselines.weights(method), progress)));
        Coverage best =
                coverage(Candidate.best(outcomes.values().stream().map(WeightDesign.Outcome::best)), SUGGESTIONS);
        return new WeightComparison(
                best.pairs(),
                outcomes.entrySet().stream()
                        .map(entry -> row(entry.getKey(), entry.getValue()))
                        .toList(),
                best.suggestions());
    }

    private static Coverage coverage(Candidate candidate, int suggestions) {
        return Coverage.of(
                candidate.layout().network().inventory(),
                IgpLoading.of(candidate.layout()).draft(),
                suggestions);
    }

    private static Row row(String method, WeightDesign.Outcome outcome) {
        Candidate best = outcome.best();
        Coverage coverage = coverage(best, 0);
        return new Row(
                method,
                coverage.linkProtecting().pairs(),
                coverage.underCuts().pairs(),
                coverage.traffic() == null ? null : coverage.traffic().share(),
                best.changes(),
                best.cost(),
                best.feasible(),
                outcome.optimal());
    }

    @Override
    public List<Table> tables() {
        boolean exact = methods.stream().anyMatch(row -> row.optimal() != null);
        Table table = new Table(
                "IGP weights, over " + pairs + " ordered pairs of routers" + (exact ? "" : " (too many for the ILP)"),
                List.of(
                        "method",
                        "link-protecting",
                        "under cuts",
                        "traffic protected",
                        "weights changed",
                        "cost",
                        "keeps the promise"),
                methods.stream().map(this::cells).toList());
        return suggestions.isEmpty() ? List.of(table) : List.of(table, NewLink.table(suggestions));
    }

    private List<String> cells(Row row) {
        String proof = row.optimal() == null
                ? ""
                : row.optimal() ? " (proved optimal, given Lemma 1)" : " (not proved optimal)";
        return List.of(
                row.method() + proof,
                share(row.coveredPairs()),
                share(row.coveredUnderCuts()),
                row.protectedTraffic() == null ? "-" : Figures.percent(row.protectedTraffic()),
                Integer.toString(row.weightsChanged()),
                Figures.plain(row.cost()),
                row.keepsPromise() ? "yes" : "no");
    }

    private String share(int some) {
        return some + " (" + Figures.percent(some / (double) pairs) + ")";
    }
}
