package dev.lightloom.planner.protection.optical;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.Planner;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import dev.lightloom.verify.Verifier;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The services that an inventory may demand for listed links, through the whole planner. */
class OpticalServicesTest {
    /** The shortest route, a-b-c-d, leaves no disjoint partner; a-b-y-d and a-x-c-d are a pair. */
    private static final String TRAP = """
            format: 1
            name: trap
            sites: {a: {}, b: {}, c: {}, d: {}, x: {}, y: {}}
            fibers:
              ab: {ends: [a, b], length_km: 10}
              bc: {ends: [b, c], length_km: 10}
              cd: {ends: [c, d], length_km: 10}
              ax: {ends: [a, x], length_km: 90}
              xc: {ends: [x, c], length_km: 90}
              by: {ends: [b, y], length_km: 90}
              yd: {ends: [y, d], length_km: 90}
            defaults: {roadms: {platform: openconfig}, routers: {platform: junos}}
            roadms: {oa: {site: a}, ob: {site: b}, oc: {site: c}, od: {site: d}, ox: {site: x}, oy: {site: y}}
            routers: {a1: {site: a}, d1: {site: d}}
            transceivers: {100g: {rate_gbps: 100, port_cost: 10, protection_cost: 4}}
            demands: [{from: a, to: d, gbps: 50}]
            design: {effort: quick, optical_protection: allowed}
            """;

    private static final List<List<String>> DISJOINT = List.of(List.of("ab", "by", "yd"), List.of("ax", "xc", "cd"));

    private static Plan plan(String... overrides) {
        Inventory inventory = Inventories.parse(TRAP, overrides);
        Plan plan = new Planner(inventory, Progress.SILENT).design();
        assertThat(Verifier.verify(inventory, plan).findings()).isEmpty();
        return plan;
    }

    @Test
    void aProtectedLinkAvoidsTheShortestRouteWhereThatHasNoPartner() {
        Link link = plan("links.ad={ends: [a1, d1], protected: true}").links().get(0);

        assertThat(List.of(link.route(), link.protectionRoute())).containsExactlyInAnyOrderElementsOf(DISJOINT);
    }

    @Test
    void aSurvivablePairSharesNoFiber() {
        Plan plan = plan("links.one={ends: [a1, d1], diverse_from: [two]}", "links.two={ends: [a1, d1]}");

        assertThat(plan.links()).extracting(Link::route).containsExactlyInAnyOrderElementsOf(DISJOINT);
    }

    @Test
    void dualHomedLinksShareNoFiber() {
        Plan plan = plan(
                "routers.d2={site: d}",
                "links.one={ends: [a1, d1], diverse_from: [two]}",
                "links.two={ends: [a1, d2]}",
                "links.inside={ends: [d1, d2]}");

        assertThat(plan.links()).extracting(Link::route).containsAll(DISJOINT);
    }

    @ParameterizedTest
    @CsvSource({"4,24,1", "30,40,0"})
    void priceDecidesBetweenProtectionAndASecondLink(int protectionCost, double cost, int protectedLinks) {
        Plan plan = plan("transceivers.100g.protection_cost=" + protectionCost);

        assertThat(plan.cost()).isEqualTo(cost);
        assertThat(Proofs.protectedLinks(plan)).isEqualTo(protectedLinks);
    }
}
