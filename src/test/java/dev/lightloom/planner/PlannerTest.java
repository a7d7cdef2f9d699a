package dev.lightloom.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lightloom.generation.DesignComparison;
import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.allocation.Allocator;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Keyword;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.RandomNetworks;
import dev.lightloom.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlannerTest {
    private static final String RING = """
            format: 1
            name: ring
            defaults: {roadms: {platform: openconfig}, routers: {platform: junos}, fibers: {length_km: 100}}
            sites: {a: {}, b: {}, c: {}, d: {}}
            fibers: {ab: {ends: [a, b]}, bc: {ends: [b, c]}, cd: {ends: [c, d]}, da: {ends: [d, a]}}
            roadms: {oa: {site: a}, ob: {site: b}, oc: {site: c}, od: {site: d}}
            routers: {ra: {site: a}, rb: {site: b}, rc: {site: c}, rd: {site: d}}
            transceivers:
              100g: {rate_gbps: 100, port_cost: 10}
              400g: {rate_gbps: 400, port_cost: 60}
            traffic: {gravity: {largest_gbps: 150, seed: 1}}
            """;
    private static final String SQUARE = """
            links:
              l1: {ends: [ra, rb], route: [ab]}
              l2: {ends: [rb, rc], route: [bc]}
              l3: {ends: [rc, rd], route: [cd]}
              l4: {ends: [rd, ra], route: [da]}
            """;

    private static Plan design(String yaml, String... overrides) {
        Inventory inventory = Inventories.parse(yaml, overrides);
        return verified(inventory, new Planner(inventory, Progress.SILENT).design());
    }

    private static Plan repair(Plan deployed, String yaml, String... overrides) {
        Inventory inventory = Inventories.parse(yaml, overrides);
        return verified(inventory, new Planner(inventory, Progress.SILENT).repair(deployed));
    }

    private static Plan verified(Inventory inventory, Plan plan) {
        assertThat(Verifier.verify(inventory, plan).findings()).isEmpty();
        return plan;
    }

    @ParameterizedTest
    @EnumSource(Design.Method.class)
    void theResultIsTheSameOnOneThreadAndOnSeveral(Design.Method method) throws Exception {
        Inventory inventory = DesignComparison.steerable(
                Inventories.parse(RandomNetworks.yaml(3, 7), "design.method=" + Keyword.of(method)));
        List<Plan> plans = new ArrayList<>();
        for (int threads : new int[] {1, 2, 5}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            plans.add(pool.submit(() -> new Planner(inventory, Progress.SILENT).design())
                    .get());
            pool.shutdown();
        }
        assertThat(plans).containsOnly(verified(inventory, plans.get(0)));
    }

    @Test
    void aSquareOfEqualWeightsHasNoAlternatesAndTheMessageSaysSo() {
        assertThatThrownBy(() -> design(RING + SQUARE))
                .isInstanceOf(FindingException.class)
                .hasMessageContainingAll(
                        "fiber ab: ra has no working alternate for traffic to rb",
                        "design.topology: optimize",
                        "best-effort");
    }

    @Test
    void optimizeAddsToTheListedLinks() {
        assertThat(design(RING + SQUARE, "design.topology=optimize").linksById().keySet())
                .contains("l1", "l2", "l3", "l4")
                .hasSizeGreaterThan(4);
    }

    @Test
    void opticalProtectionIsUsedWhereItIsTheOnlyWay() {
        assertThat(design(RING + SQUARE, "design.optical_protection=allowed").links())
                .allMatch(Link::opticallyProtected);
    }

    @Test
    void aStatedCapacityThatIsTooSmallIsNamedWithTheAmount() {
        assertThatThrownBy(() -> design(
                        RING + SQUARE, "design.protection=none", "links.l1.capacity_gbps=100", "traffic.scale=4"))
                .hasMessageFindingMatch(
                        "link l1 is short of capacity: it needs [0-9.]+ Gb/s more than its stated 100 Gb/s");
    }

    @Test
    void scarcePortsAreMetWithDearerTransceivers() {
        Plan free = design(RING, "traffic.scale=2");
        Plan scarce = design(RING, "traffic.scale=2", "defaults.routers.max_ports=7");

        assertThat(mostPorts(free)).isGreaterThan(7);
        assertThat(mostPorts(scarce)).isLessThanOrEqualTo(7);
    }

    private static long mostPorts(Plan plan) {
        return plan.routers().stream()
                .mapToLong(router -> plan.links().stream()
                        .filter(link -> link.touches(router.name()))
                        .mapToLong(link -> link.lightpaths().size())
                        .sum())
                .max()
                .orElseThrow();
    }

    @Test
    void twoRoutersGetTwoLinksOnOppositeSides() {
        Plan plan = design(RING.replace(", rc: {site: c}, rd: {site: d}", ""));

        assertThat(plan.links())
                .extracting(Link::route)
                .containsExactlyInAnyOrder(List.of("ab"), List.of("da", "cd", "bc"));
    }

    @Test
    void oneLinkIsEnoughWhenNothingMayFail() {
        assertThat(design(RING.replace(", rc: {site: c}, rd: {site: d}", ""), "design.failures=[srlg]")
                        .links())
                .hasSize(1);
    }

    @Test
    void survivesRouterFailuresWithoutLoops() {
        assertThat(design(RING, "design.failures=[fiber,lightpath,router]").links())
                .isNotEmpty();
    }

    @Test
    void lessTrafficChangesNothing() {
        Plan deployed = design(RING);

        assertThat(repair(deployed, RING, "traffic.scale=0.1")).isEqualTo(deployed);
    }

    @Test
    void aLostAlternateIsRestoredAndNothingElseMoves() {
        Plan deployed = design(RING, "traffic.scale=0.1");
        Inventory inventory = Inventories.parse(RING, "traffic.scale=0.1");
        Plan damaged = Allocator.allocate(
                inventory,
                Draft.of(deployed)
                        .withAlternates(deployed.alternates()
                                .subList(1, deployed.alternates().size())),
                deployed);

        assertThat(Verifier.verify(inventory, damaged).verified()).isFalse();
        assertThat(repair(damaged, RING, "traffic.scale=0.1").links()).isEqualTo(deployed.links());
    }

    @Test
    void namingALinkThatThePlannerMadeKeepsIt() {
        Plan deployed = design(RING);
        Link made = deployed.links().get(0);

        Plan named = repair(
                deployed,
                RING
                        + "links: {core: {ends: [%s, %s]}}"
                                .formatted(made.first().router(), made.second().router()),
                "design.topology=optimize");

        assertThat(named.links()).hasSameSizeAs(deployed.links());
        assertThat(named.linksById().get("core"))
                .usingRecursiveComparison()
                .ignoringFields("id")
                .isEqualTo(made);
    }

    @Test
    void aRetiredFiberMovesOnlyTheLinksOnIt() {
        String chord = RING.replace("da: {ends: [d, a]}", "da: {ends: [d, a]}, ac: {ends: [a, c]}");
        Plan deployed = design(chord, "traffic.scale=0.1");

        Plan repaired = repair(deployed, RING, "traffic.scale=0.1");

        assertThat(repaired.links())
                .containsAll(deployed.links().stream()
                        .filter(link -> !link.route().contains("ac"))
                        .toList());
    }
}
