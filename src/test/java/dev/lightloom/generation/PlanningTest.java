package dev.lightloom.generation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Alternate;
import dev.lightloom.plan.Lightpath;
import dev.lightloom.plan.Plan;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Sketch;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanningTest {
    /** Router ra can have two links, of one lightpath each. */
    private static final String TRIANGLE = """
            format: 1
            name: triangle
            defaults: {roadms: {platform: openconfig}, routers: {platform: junos}, fibers: {length_km: 100}}
            sites: {a: {}, b: {}, c: {}}
            fibers: {ab: {ends: [a, b]}, bc: {ends: [b, c]}, ca: {ends: [c, a]}}
            roadms: {oa: {site: a}, ob: {site: b}, oc: {site: c}}
            routers: {ra: {site: a, max_ports: 2}, rb: {site: b}, rc: {site: c}}
            transceivers:
              100g: {rate_gbps: 100, port_cost: 10}
              400g: {rate_gbps: 400, port_cost: 60, width_ghz: 75}
            demands: [{from: a, to: b, gbps: 70}]
            design: {effort: quick}
            """;

    private static Planning planning(String... overrides) {
        return new Planning(Inventories.parse(TRIANGLE, overrides), Progress.SILENT);
    }

    private static Stream<String> transceiversAt(String router, Plan plan) {
        return plan.links().stream()
                .filter(link -> link.touches(router))
                .flatMap(link -> link.lightpaths().stream())
                .map(Lightpath::transceiver);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lfa", "rsvp", "none"})
    void everySchemeTakesDearerOpticsWherePortsAreShort(String protection) {
        Plan plan = planning("design.protection=" + protection, "traffic.scale=2")
                .design()
                .plan();

        assertThat(transceiversAt("ra", plan)).containsExactly("400g", "400g");
    }

    @Test
    void aLinkAtTheHighestCostOfOspfIsNotTakenForAnAlternate() {
        Inventory inventory = Sketch.of("ab bc ac=65535 bd ad=65534")
                .demand("A", "B", 1)
                .set("igp.protocol=ospf")
                .inventory();

        assertThat(new Planning(inventory, Progress.SILENT).design().plan().alternates())
                .flatMap(Alternate::via)
                .contains("ad")
                .doesNotContain("ac");
    }

    @Test
    void theDemandsLeaveRoomForAService() {
        Plan plan =
                planning("services.gold={ends: [ra, rb], gbps: 50}").design().plan();

        assertThat(transceiversAt("ra", plan)).containsExactly("400g", "400g");
        assertThat(plan.services()).hasSize(1);
    }

    @Test
    void growthTakesDearerOpticsBeforeThePortsOfAServicesLink() {
        String[] served = {"routers.ra.max_ports=3", "services.bulk={ends: [ra, rc], gbps: 90, protection: none}"};
        Plan deployed = planning(served).design().plan();
        Plan grown = planning(served[0], served[1], "traffic.scale=2")
                .repair(deployed)
                .plan();

        assertThat(grown.services()).isEqualTo(deployed.services());
    }

    @Test
    void aShortageThatNoDesignAvoidsIsToldFromANearMiss() {
        assertThatThrownBy(() -> planning("traffic.scale=6").design()).hasMessage("""
                no plan can keep the promise:
                  router ra is short of ports: it needs 1 more for its own 420 Gb/s and the loss of a link
                Try:
                  a higher max_ports or more ports on ra""");
        assertThatThrownBy(() -> planning(
                                "addressing.links=10.0.0.0/30",
                                "demands=[{from: a, to: b, gbps: 1}, {from: c, to: b, gbps: 1}]")
                        .design())
                .hasMessageContainingAll(
                        "though one may exist", "is short of addresses: it needs 2 more", "a larger pool");
    }

    @Test
    void aRepairSaysWhyTheDeployedPlanDoesNotHold() {
        Planning.Result result =
                planning("traffic.scale=2").repair(planning().design().plan());

        assertThat(result.origin()).isEqualTo(Summary.Origin.REPAIRED);
        assertThat(result.reasons()).anyMatch(reason -> reason.contains("ra sends 140 Gb/s"));
    }

    /** The published method that only adds links finds a dearer plan than the deployed one, or none. */
    @Test
    void reoptimizingKeepsAPlanThatHoldsUnlessItFindsOneThatCostsNoMore() {
        String[] unprotected = {"design.protection=none", "design.restore_all=false"};
        Plan deployed = planning(unprotected).design().plan();
        Planning dearer = planning(unprotected[0], unprotected[1], "design.method=add", "routers.ra.max_ports=9");
        Planning failing =
                planning(unprotected[0], unprotected[1], "design.method=add", "addressing.links=10.0.0.0/30");

        assertThat(dearer.redesign(deployed).plan().cost()).isGreaterThan(deployed.cost());
        assertThat(dearer.reoptimize(deployed).plan()).isEqualTo(deployed);
        assertThatThrownBy(() -> failing.redesign(deployed)).isInstanceOf(FindingException.class);
        assertThat(failing.reoptimize(deployed).reasons()).containsExactly("no fresh design was found");
        assertThat(failing.redesignedCost(deployed)).isEqualTo(deployed.cost());
    }

    /** A deployed service stays where it is, and there it is in the way of one that has no choice. */
    @Test
    void aRefusedRepairSaysWhenARedesignFits() {
        String[] base = {
            "design={protection: none, restore_all: false, effort: quick}",
            "demands=[]",
            "routers.ra.max_ports=9",
            "links={big: {ends: [ra, rb], route: [ab], capacity_gbps: 200}, small: {ends: [ra, rb], route: [ca, bc], capacity_gbps: 100}, spur: {ends: [rb, rc]}}",
            "services.early={ends: [ra, rb], gbps: 90, protection: none}"
        };
        Plan deployed = planning(base).design().plan();
        Planning both = planning(
                Stream.concat(Stream.of(base), Stream.of("services.late={ends: [ra, rb], gbps: 190, protection: none}"))
                        .toArray(String[]::new));

        assertThatThrownBy(() -> both.repair(deployed))
                .hasMessageContainingAll("a redesign fits: --reoptimize", "service late");
        assertThat(both.reoptimize(deployed).plan().services()).hasSize(2);
    }

    @Test
    void aStatedPortDecidesTheTransceiver() {
        Plan plan = planning(
                        "design.topology=optimize",
                        "routers.ra.ports={100g: [et-0/0/0], 400g: [et-0/0/1]}",
                        "links.fat={ends: [ra, rb], ports: {ra: [et-0/0/1]}}")
                .design()
                .plan();

        assertThat(plan.linksById().get("fat").capacityGbps()).isEqualTo(400);
    }

    @Test
    void everyRowOfAComparisonIsItsOwnMethod() {
        Inventory inventory = Inventories.read(Path.of("inventories/dual-router"), "design.effort=quick");
        List<DesignComparison.Row> rows =
                DesignComparison.of(inventory, Progress.SILENT).methods();

        assertThat(rows)
                .extracting(DesignComparison.Row::method)
                .containsExactly("dual-routing-diverse", "anneal", "netdesign", "remove", "add", "fixed-routes");
        assertThat(rows.subList(1, rows.size()))
                .extracting(DesignComparison.Row::links)
                .doesNotContain(rows.get(0).links());
    }
}
