package dev.lightloom.planner.baselines.compare;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.planner.baselines.optical.LightpathCycles;
import dev.lightloom.planner.baselines.optical.PaperHeuristic;
import dev.lightloom.planner.baselines.optical.ProtectionIlp;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.DraftLink;
import dev.lightloom.planner.protection.optical.LowerBound;
import dev.lightloom.planner.protection.optical.Mesh;
import dev.lightloom.planner.protection.optical.ProtectionSearch;
import dev.lightloom.planner.protection.optical.Ring;
import dev.lightloom.planner.protection.optical.RingRouting;
import dev.lightloom.support.Figures;
import dev.lightloom.support.Keyword;
import dev.lightloom.support.Progress;
import dev.lightloom.support.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ways to choose 1+1 links in a full mesh, side by side.
 *
 * @param lowerBounds empty unless the mesh lies on a ring and has equal streams and capacities
 */
public record ProtectionComparison(List<Row> methods, List<Bound> lowerBounds) implements Comparison {
    private static final String TASK = "Comparing 1+1 methods";

    /**
     * One method on one routing.
     *
     * @param protectedLinks null if the method gave no design
     * @param provedBound no design with simple alternates on this routing has fewer 1+1 links; only the ILP has one
     */
    public record Row(
            String method,
            String routing,
            @Nullable Integer protectedLinks,
            @Nullable Double cost,
            @Nullable Integer provedBound,
            String note) {}

    public record Bound(String routing, int protectedLinks, String source) {}

    /** Empty unless the inventory lists a full mesh in which 1+1 protection is allowed. */
    public static Optional<ProtectionComparison> of(Inventory inventory, Progress progress) {
        return Mesh.listed(inventory, RingRouting.ANY).map(mesh -> {
            List<Row> rows = new ArrayList<>(List.of(search(mesh, progress)));
            boolean ties =
                    Ring.of(inventory).filter(ring -> ring.size() % 2 == 0).isPresent();
            List<RingRouting> routings = ties
                    ? List.of(RingRouting.ALTERNATING, RingRouting.NON_ALTERNATING)
                    : List.of(RingRouting.SHORTEST);
            for (RingRouting routing : routings) {
                progress.report(TASK, (double) routings.indexOf(routing) / routings.size());
                Mesh.listed(inventory, routing)
                        .ifPresent(routed -> rows.addAll(List.of(heuristic(routed, routing), ilp(routed, routing))));
            }
            progress.report(TASK, 1);
            LightpathCycles.design(inventory)
                    .ifPresent(draft -> rows.add(row(
                            inventory,
                            "mpls-cycles",
                            RingRouting.SHORTEST,
                            draft,
                            null,
                            "RSVP-TE bypasses instead of alternates (Theorem 6)")));
            return new ProtectionComparison(
                    List.copyOf(rows),
                    Stream.of(RingRouting.SHORTEST, RingRouting.ANY)
                            .flatMap(routing -> LowerBound.of(mesh, routing != RingRouting.ANY)
                                    .map(bound -> new Bound(Keyword.of(routing), bound.links(), bound.source()))
                                    .stream())
                            .toList());
        });
    }

    private static Row search(Mesh mesh, Progress progress) {
        return ProtectionSearch.run(mesh, 1, progress)
                .best()
                .map(best -> row(
                        mesh.network().inventory(),
                        "search",
                        RingRouting.ANY,
                        best.draft(),
                        null,
                        Figures.count(best.detours(), "detour")))
                .orElse(new Row(
                        "search",
                        Keyword.of(RingRouting.ANY),
                        null,
                        null,
                        null,
                        "found no design that fits the spectrum"));
    }

    private static Row heuristic(Mesh mesh, RingRouting routing) {
        PaperHeuristic.Result result = PaperHeuristic.run(mesh, PaperHeuristic.PASSES);
        String note = result.passes() == 0
                ? "stopped during its first pass"
                : "best of " + Figures.count(result.passes(), "run");
        return row(
                mesh.network().inventory(),
                "heuristic",
                routing,
                result.protection().draft(),
                null,
                note);
    }

    private static Row ilp(Mesh mesh, RingRouting routing) {
        return ProtectionIlp.solve(mesh)
                .map(result -> row(
                        mesh.network().inventory(),
                        "ilp",
                        routing,
                        result.protection().draft(),
                        result.bound(),
                        (result.optimal()
                                        ? "proved optimal"
                                        : "gap of "
                                                + Figures.count(
                                                        result.protection().protectedLinks() - result.bound(), "link"))
                                + " for simple alternates" + assumed(mesh)))
                .orElse(new Row("ilp", Keyword.of(routing), null, null, null, "CP-SAT does not run on this machine"));
    }

    /** The program is given the theorem's bound as a constraint, so its proof rests on that. */
    private static String assumed(Mesh mesh) {
        return LowerBound.of(mesh, true)
                .filter(bound -> bound.links() > 0)
                .map(bound -> ", given " + bound.source())
                .orElse("");
    }

    private static Row row(
            Inventory inventory,
            String method,
            RingRouting routing,
            Draft draft,
            @Nullable Integer bound,
            String note) {
        return new Row(
                method,
                Keyword.of(routing),
                (int) draft.links().stream()
                        .filter(DraftLink::opticallyProtected)
                        .count(),
                draft.cost(inventory),
                bound,
                note);
    }

    @Override
    public List<Table> tables() {
        Stream<List<String>> designs = methods.stream()
                .map(row -> List.of(
                        row.method(),
                        row.routing(),
                        Objects.toString(row.protectedLinks(), "-"),
                        row.cost() == null ? "-" : Figures.plain(row.cost()),
                        row.note()));
        Stream<List<String>> bounds = lowerBounds.stream()
                .map(bound -> List.of(
                        "lower bound", bound.routing(), Integer.toString(bound.protectedLinks()), "-", bound.source()));
        return List.of(new Table(
                "Optical protection",
                List.of("Method", "Routing", "1+1 links", "Cost", "Note"),
                Stream.concat(designs, bounds).toList()));
    }
}
