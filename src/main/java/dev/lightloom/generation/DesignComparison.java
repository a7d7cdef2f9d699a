package dev.lightloom.generation;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.Planner;
import dev.lightloom.planner.draft.Comparison;
import dev.lightloom.planner.published.CostBound;
import dev.lightloom.planner.published.Sampling;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.support.Figures;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Keyword;
import dev.lightloom.support.Progress;
import dev.lightloom.support.Table;
import dev.lightloom.verify.Verification;
import dev.lightloom.verify.Verifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The methods of designing a topology on one inventory. Each row is a whole plan that the verifier has checked. */
public record DesignComparison(double lowerBound, List<Row> methods) implements Comparison {
    /** {@code cost} and the counts are null if the method gave no plan; {@code note} then says why. */
    public record Row(
            Design.Method method,
            String promise,
            @Nullable Double cost,
            @Nullable Integer links,
            @Nullable Double worstUtilisation,
            String note) {}

    public static DesignComparison of(Inventory inventory, Progress progress) {
        return new DesignComparison(
                CostBound.of(new Network(inventory)),
                Arrays.stream(Design.Method.values())
                        .map(method -> row(
                                inventory.withDesign(inventory.design().withMethod(method)),
                                (task, fraction) -> progress.report(Keyword.of(method), fraction)))
                        .toList());
    }

    private static Row row(Inventory given, Progress progress) {
        Design design = given.design();
        String promise = design.repairedFraction() > 0
                ? "repairs " + Figures.percent(design.priorityFraction())
                : "restoration only";
        boolean sampled = design.method() != Design.Method.ANNEAL
                && Sampling.appliesTo(given.routers().size());
        if (sampled && (design.method() == Design.Method.NETDESIGN || design.method() == Design.Method.ADD)) {
            return new Row(design.method(), promise, null, null, null, "not run: too slow at this size");
        }
        Inventory inventory = design.method() == Design.Method.NETDESIGN ? steerable(given) : given;
        String note = sampled
                ? "sampled"
                : inventory.equals(given) ? "" : "as if every router could pin an alternate per destination";
        try {
            Plan plan = new Planner(inventory, progress).design();
            Verification verification = Verifier.verify(inventory, plan);
            if (!verification.verified()) {
                return new Row(
                        design.method(),
                        promise,
                        null,
                        null,
                        null,
                        "rejected: " + verification.findings().get(0).text());
            }
            return new Row(
                    design.method(),
                    promise,
                    plan.cost(),
                    plan.links().size(),
                    verification.worstUtilisation().worst(),
                    note);
        } catch (FindingException e) {
            return new Row(
                    design.method(),
                    promise,
                    null,
                    null,
                    null,
                    String.valueOf(e.getMessage())
                            .lines()
                            .limit(2)
                            .map(String::strip)
                            .collect(Collectors.joining(" ")));
        }
    }

    /** The inventory on routers that repair as the dissertation assumes. */
    public static Inventory steerable(Inventory inventory) {
        SortedMap<String, Router> routers = new TreeMap<>(inventory.routers());
        routers.replaceAll((name, router) -> {
            Set<RouterPlatform.Trait> traits = EnumSet.of(RouterPlatform.Trait.PER_DESTINATION_ALTERNATES);
            traits.addAll(router.platform().traits());
            traits.removeAll(
                    Set.of(RouterPlatform.Trait.EQUAL_COST_USES_ALTERNATE, RouterPlatform.Trait.PROTECTS_NEIGHBOUR));
            return router.on(router.platform().with(traits));
        });
        return inventory.withRouters(routers);
    }

    @Override
    public List<Table> tables() {
        List<List<String>> rows = new ArrayList<>();
        for (Row row : methods) {
            rows.add(List.of(
                    Keyword.of(row.method()),
                    row.promise(),
                    row.cost() == null ? "-" : Figures.plain(row.cost()),
                    Objects.toString(row.links(), "-"),
                    row.worstUtilisation() == null ? "-" : Figures.percent(row.worstUtilisation()),
                    row.note()));
        }
        rows.add(List.of(
                "lower bound", "", Figures.rounded(lowerBound, 0), "", "", "ports for each site's own traffic"));
        return List.of(new Table(
                "Topology design", List.of("method", "promise", "cost", "links", "worst utilisation", "note"), rows));
    }
}
