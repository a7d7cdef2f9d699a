package dev.lightloom.planner.weights;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.Planner;
import dev.lightloom.planner.baselines.compare.WeightComparison;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.Drafts;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Fault;
import dev.lightloom.planner.weights.coverage.Coverage;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Plans;
import dev.lightloom.testing.RandomNetworks;
import dev.lightloom.verify.Finding;
import dev.lightloom.verify.Verifier;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeightPlannerTest {
    private static final String LADDER = Graphs.moebiusLadder(6);

    private static Inventory loaded(String links, String demands, String... overrides) {
        return Inventories.parse(Graphs.yaml(links) + "demands: [" + demands + "]\n", overrides);
    }

    private static Plan design(Inventory inventory) {
        return verified(inventory, new Planner(inventory, Progress.SILENT).design());
    }

    private static Plan repair(Inventory inventory, Plan deployed) {
        return verified(inventory, new Planner(inventory, Progress.SILENT).repair(deployed));
    }

    private static Plan verified(Inventory inventory, Plan plan) {
        assertThat(Verifier.verify(inventory, plan).findings()).isEmpty();
        return plan;
    }

    private static Coverage coverage(Inventory inventory, Plan plan) {
        return Coverage.of(inventory, Draft.of(plan), 0);
    }

    private static int weight(Plan plan, String link) {
        return requireNonNull(plan.linksById().get(link)).weight();
    }

    private static long changes(Plan before, Plan after) {
        return after.links().stream()
                .filter(link -> before.linksById().containsKey(link.id()) && weight(before, link.id()) != link.weight())
                .count();
    }

    private static String[] capacities(String links, int gbps, String... more) {
        return Stream.concat(
                        Arrays.stream(links.split(" ")).map(link -> "links.l" + link + ".capacity_gbps=" + gbps),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @ValueSource(strings = {"search", "annealing", "ilp"})
    void everyMethodsWeightsComeWithAllTheirAlternates(String method) {
        Inventory inventory = Graphs.inventory("0-1 1-2 2-3 3-0 0-2", "weights.method=" + method);

        assertThat(design(inventory).unprotected()).isEmpty();
    }

    @Test
    void weightsRescueAStrictPromise() {
        String demands = "{from: r0, to: r1, gbps: 1}, {from: r2, to: r5, gbps: 1}, {from: r4, to: r3, gbps: 1}";

        assertThatThrownBy(() -> design(loaded(LADDER, demands, "design.guarantee=strict", "design.weights=uniform")))
                .isInstanceOf(FindingException.class);
        assertThat(design(loaded(LADDER, demands, "design.guarantee=strict")).unprotected())
                .isEmpty();
    }

    @Test
    void keepsPinsTheRangeAndTheNumberOfChanges() {
        Inventory inventory = Graphs.inventory(
                LADDER,
                "weights.max_changes=2",
                "weights.max_weight=25",
                "links.l0-3.weight=7",
                "links.l0-3.pin_weight=true");

        Plan plan = design(inventory);

        assertThat(weight(plan, "l0-3")).isEqualTo(7);
        assertThat(plan.links())
                .allMatch(link -> link.weight() <= 25)
                .filteredOn(link -> link.weight() != 10)
                .hasSizeBetween(2, 3);
    }

    @Test
    void usesAWideRangeWithinThePlatformsLimit() {
        Plan plan = design(Graphs.inventory(LADDER, "igp.protocol=ospf", "weights.max_weight=65535"));

        assertThat(plan.unprotected()).isEmpty();
        assertThat(plan.links()).allMatch(link -> link.weight() < 65_535);
    }

    @Test
    void aDeployedLinkMayStayCostedOut() {
        String[] open = {"igp.protocol=ospf", "weights.max_weight=65535"};
        Plan deployed = design(
                Graphs.inventory(LADDER, open[0], open[1], "links.l0-3.weight=65535", "links.l0-3.pin_weight=true"));

        assertThat(weight(deployed, "l0-3")).isEqualTo(65_535);
        assertThat(new Planner(Graphs.inventory(LADDER, open), Progress.SILENT).accepts(deployed))
                .isTrue();
    }

    @Test
    void boundsLatencyStretch() {
        Inventory tight = Graphs.inventory(Graphs.moebiusLadder(10), "weights.max_latency_stretch=1.5");

        Plan plan = design(tight);

        assertThat(worstStretch(plan)).isLessThanOrEqualTo(1.5);
        assertThat(coverage(tight, plan).linkProtecting().pairs()).isGreaterThan(40);
        assertThat(worstStretch(design(Graphs.inventory(Graphs.moebiusLadder(10)))))
                .isGreaterThan(1.5);
    }

    /** All fibers are equally long, so latency is counted in hops. */
    private static double worstStretch(Plan plan) {
        Graph<String, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        plan.routers().forEach(router -> graph.addVertex(router.name()));
        plan.links()
                .forEach(link -> graph.setEdgeWeight(
                        graph.addEdge(link.first().router(), link.second().router()), link.weight()));
        return graph.vertexSet().stream()
                .flatMapToDouble(from -> graph.vertexSet().stream()
                        .filter(to -> !to.equals(from))
                        .mapToDouble(to -> DijkstraShortestPath.findPathBetween(graph, from, to)
                                        .getLength()
                                / (double) BFSShortestPath.findPathBetween(graph, from, to)
                                        .getLength()))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void protectsTrafficBeforePairs(int source) {
        Inventory inventory = loaded(
                Graphs.ring(6),
                "{from: r" + source + ", to: r" + (source + 1) % 6 + ", gbps: 4}, {from: r0, to: r3, gbps: 0.1}");

        assertThat(requireNonNull(coverage(inventory, design(inventory)).traffic())
                        .protectedGbps())
                .isGreaterThanOrEqualTo(4 - 1e-9);
    }

    @Test
    void findsWeightsThatFitWhereTheBestForCoverageAloneOverflow() {
        String ladder = Graphs.moebiusLadder(10);
        String demands = Arrays.stream(ladder.split(" "))
                .map(link -> "{from: r" + link.replace("-", ", to: r") + ", gbps: 9}")
                .collect(Collectors.joining(", "));
        Inventory inventory = loaded(
                ladder, demands, capacities(ladder, 10, "design.restore_all=false", "design.priority_fraction=0.3"));

        assertThat(Verifier.verify(inventory, design(Graphs.inventory(ladder))).findings())
                .anyMatch(finding -> finding.kind() == Finding.Kind.OVERLOAD);
        assertThat(coverage(inventory, design(inventory)).linkProtecting().pairs())
                .isGreaterThan(40);
    }

    @Test
    void withholdsAnAlternateThatWouldOverflow() {
        String triangle = Graphs.ring(3);
        Inventory inventory = loaded(
                triangle,
                "{from: r0, to: r1, gbps: 9}, {from: r0, to: r2, gbps: 9}, {from: r1, to: r0, gbps: 1}",
                capacities(triangle, 10, "design.restore_all=false", "design.priority_fraction=1"));

        Plan plan = design(inventory);

        assertThat(plan.unprotected())
                .isNotEmpty()
                .allMatch(loss -> loss.router().equals("r0"));
    }

    @Test
    void excludesAnAlternateThatSharesADuct() {
        Plan plan = design(Graphs.inventory(
                "0-1 0-2 0-3 1-2 1-3 2-3",
                "fibers.f0-1.srlgs=[duct]",
                "fibers.f0-2.srlgs=[duct]",
                "design.weights=uniform"));

        assertThat(plan.alternates())
                .contains(Plans.alternate("r0", "l0-1", "l0-3"), Plans.alternate("r0", "l0-2", "l0-3"));
        assertThat(plan.unprotected()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void uniformWeightsGetEverySafeAlternate(int seed) {
        Inventory inventory = Graphs.inventory(Graphs.random(seed, 12, 20), "design.weights=uniform");

        Plan plan = design(inventory);

        assertThat(plan.links()).allMatch(link -> link.weight() == 10);
        Coverage coverage = coverage(inventory, plan);
        assertThat(coverage.underCuts()).isEqualTo(coverage.linkProtecting());
    }

    @Test
    void noAlternateLoopsWhenARouterFails() {
        Inventory inventory = Graphs.inventory(Graphs.random(4, 7, 11), "design.failures=[fiber, router]");

        Plan plan = design(inventory);

        assertThat(plan.alternates()).isNotEmpty();
        assertThat(Evaluator.of(Drafts.toLayout(new Network(inventory), Draft.of(plan), false, 0))
                        .orElseThrow()
                        .listFaults())
                .noneMatch(fault -> fault.kind() == Fault.Kind.LOOP);
    }

    @Test
    void parallelLinksOfAnFrrRouterKeepOneWeight() {
        Plan plan = design(Graphs.inventory(LADDER + " 3-0 1-0", "routers.r0.platform=frr"));

        assertThat(plan.unprotected()).isEmpty();
        assertThat(weight(plan, "l0-3")).isEqualTo(weight(plan, "l3-0"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void weightsDoNotMakeADesignedTopologyDearer(int seed) {
        String yaml = RandomNetworks.yaml(seed, 5);
        Plan uniform = design(Inventories.parse(yaml, "design.guarantee=best-effort"));
        Inventory inventory = Inventories.parse(yaml, "design.guarantee=best-effort", "design.weights=optimize");

        Plan plan = design(inventory);

        assertThat(plan.cost()).isLessThanOrEqualTo(uniform.cost());
        assertThat(repair(inventory, plan)).isEqualTo(plan);
    }

    @Test
    void aDeployedPlanThatKeepsItsPromiseIsLeftAlone() {
        Plan uniform = design(Graphs.inventory(LADDER, "design.weights=uniform"));
        Plan optimized = design(Graphs.inventory(LADDER));

        assertThat(repair(Graphs.inventory(LADDER), uniform)).isEqualTo(uniform);
        assertThat(repair(Graphs.inventory(LADDER, "design.seed=9"), optimized)).isEqualTo(optimized);
    }

    @Test
    void aNewLinkGetsAWeightAndTheOthersKeepTheirs() {
        Plan before = design(Graphs.inventory(Graphs.ring(6) + " 0-3 1-4"));
        Inventory grown = Graphs.inventory(LADDER);

        Plan after = repair(grown, before);

        assertThat(changes(before, after)).isZero();
        assertThat(after.unprotected()).hasSizeLessThan(before.unprotected().size());
    }

    @Test
    void oneChangedWeightEndsAnOverflow() {
        String links = "0-1 0-2 2-1 0-3 3-1 2-3";
        String[] settings = capacities(links, 10, "design.restore_all=false", "design.priority_fraction=0.1");
        Plan before = design(loaded(links, "{from: r0, to: r1, gbps: 5}", settings));

        Plan after = repair(loaded(links, "{from: r0, to: r1, gbps: 15}", settings), before);

        assertThat(changes(before, after)).isEqualTo(1);
    }

    @Test
    void aTighterLimitTakesBackOnlyWhatItMust() {
        Plan before = design(Graphs.inventory(LADDER));
        long changed =
                before.links().stream().filter(link -> link.weight() != 10).count();

        Plan after = repair(Graphs.inventory(LADDER, "weights.max_changes=" + (changed - 1)), before);

        assertThat(changes(before, after)).isEqualTo(1);
        assertThat(after.links()).filteredOn(link -> link.weight() != 10).hasSize((int) changed - 1);
    }

    @Test
    void theComparisonShowsAllMethodsAndTheProof() {
        WeightComparison comparison =
                WeightComparison.of(Graphs.layout(Graphs.inventory(Graphs.ring(4))), Progress.SILENT);

        assertThat(comparison.methods())
                .extracting(WeightComparison.Row::method)
                .containsExactly("starting", "annealing", "ilp", "search");
        assertThat(comparison.methods())
                .extracting(WeightComparison.Row::coveredPairs)
                .containsExactly(4, 8, 8, 8);
        assertThat(comparison.tables().get(0).text()).contains("ilp (proved optimal, given Lemma 1)");
    }
}
