package dev.lightloom.planner.protection.rsvp;

import static dev.lightloom.planner.protection.rsvp.RsvpNetworks.planned;
import static dev.lightloom.planner.protection.rsvp.RsvpNetworks.sketch;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.RsvpSettings;
import dev.lightloom.plan.Bypass;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Lsp;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.Unprotected;
import dev.lightloom.planner.baselines.compare.BypassComparison;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Keyword;
import dev.lightloom.testing.Sketch;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BypassPlannerTest {
    private static final String ROUTERS_FAIL = "design.failures=[fiber, router]";

    private static List<String> bypass(Plan plan, String router, String link) {
        return plan.bypasses().stream()
                .filter(one -> one.router().equals(router) && one.link().equals(link))
                .findFirst()
                .orElseThrow()
                .links();
    }

    private static void assertRefused(Sketch sketch, String... parts) {
        assertThatThrownBy(() -> planned(sketch.inventory()))
                .isInstanceOf(FindingException.class)
                .hasMessageContainingAll(parts);
    }

    @Test
    void bypassesGoToTheNextNextHopOnlyWhenRoutersFail() {
        Sketch ring = sketch("ab bc cd de ae").demand("A", "C", 10);
        assertThat(planned(ring.inventory()).bypasses())
                .extracting(Bypass::router, Bypass::merge)
                .containsExactly(tuple("A", "B"), tuple("B", "C"));
        assertThat(planned(ring.set(ROUTERS_FAIL).inventory()).bypasses())
                .extracting(Bypass::router, Bypass::merge)
                .containsExactly(tuple("A", "C"), tuple("B", "C"));
    }

    @Test
    void aLongerBypassIsTakenWhereItSharesCapacityAndTheLimitsAllow() {
        Sketch sketch = sketch("ab ae ef fg bg ah bh eg")
                .demand("A", "B", 150)
                .demand("E", "G", 150)
                .demand("A", "E", 150)
                .demand("G", "B", 150);
        BypassComparison free = RsvpNetworks.compare(sketch.inventory(), null);
        assertThat(free.replayed().get(0).spareGbps())
                .isLessThan(free.replayed().get(1).spareGbps());
        assertThat(planned(sketch.set("rsvp.max_bypass_hops=3").inventory()).bypasses())
                .allMatch(bypass -> bypass.links().size() <= 3);
    }

    @Test
    void theLatencyLimitRulesOutALongFiber() {
        Sketch sketch = sketch("ab ac bc ad de be").demand("A", "B", 10).set("fibers.ac.length_km=2000");
        assertThat(bypass(planned(sketch.inventory()), "A", "ab")).containsExactly("ac", "bc");
        assertThat(bypass(planned(sketch.set("rsvp.max_bypass_latency_ms=2").inventory()), "A", "ab"))
                .containsExactly("ad", "de", "be");
    }

    @ParameterizedTest
    @EnumSource(names = {"DIRECT", "PURE_FRR", "AREA_DIVISION", "FRR_BASED"})
    void aBypassKeepsOutOfTheDuctOfItsLink(RsvpSettings.Scheme scheme) {
        Sketch sketch = sketch("ab ac bc ad de be")
                .demand("A", "B", 10)
                .set("fibers.ab.srlgs=[duct]", "fibers.bc.srlgs=[duct]", "rsvp.scheme=" + Keyword.of(scheme));
        assertThat(bypass(planned(sketch.inventory()), "A", "ab")).containsExactly("ad", "de", "be");
    }

    @Test
    void theHamiltonianSchemeFollowsItsCycle() {
        Sketch sketch = sketch("ab bc cd de ae ac").demand("A", "B", 10).set("rsvp.scheme=hamiltonian");
        assertThat(bypass(planned(sketch.inventory()), "A", "ab")).containsExactly("ae", "de", "cd", "bc");
        assertRefused(
                sketch("ab bc ac cd de ce").demand("A", "B", 10).set("rsvp.scheme=hamiltonian"),
                "rsvp.scheme hamiltonian does not suit",
                "there is no Hamiltonian cycle");
    }

    @Test
    void anLspAvoidsALinkThatNoSingleBypassProtects() {
        Sketch sketch = sketch("ab bc cd ad bd")
                .link("express", "A", "C", "route: [ab, bd, cd]")
                .demand("A", "C", 10);
        assertThat(planned(sketch.inventory()).lsps().get(0).links()).hasSize(2);
    }

    @Test
    void aSpurIsExcusedFromItsCutButNeedsAParallelLinkForItsLightpath() {
        Sketch sketch = sketch("ab bc ac cd").demand("A", "D", 10);
        assertRefused(
                sketch,
                "link cd: C has no bypass for link cd, because no IP links are left from there to D",
                "design.topology: optimize");
        assertThat(planned(sketch.set("design.failures=[fiber]").inventory()).bypasses())
                .extracting(Bypass::link)
                .containsExactly("ac");
        sketch.set("design.failures=[fiber, lightpath]").link("cd2", "C", "D", "route: [cd], weight: 20");
        assertThat(bypass(planned(sketch.inventory()), "C", "cd")).containsExactly("cd2");
    }

    @Test
    void aProtectedLinkNeedsABypassOnlyForItsPorts() {
        Sketch sketch = sketch("ab bc ac").demand("A", "B", 10).set("links.ab.protection_route=[ac, bc]");
        assertThat(planned(sketch.inventory()).bypasses()).isEmpty();
        assertThat(planned(sketch.set("design.failures=[fiber, port]").inventory())
                        .bypasses())
                .hasSize(1);
    }

    @Test
    void aLimitThatNoBypassMeetsIsNamedOrMetWithNewLinks() {
        Sketch sketch = sketch("ab bc cd de ae").demand("A", "B", 10).set("rsvp.max_bypass_hops=2");
        assertRefused(sketch, "fiber ab: A has no bypass for link ab", "beyond the limit on hops or latency");
        assertThat(planned(sketch.set("design.topology=optimize").inventory()).links())
                .hasSize(6);
    }

    @Test
    void bestEffortListsWhatIsLost() {
        Plan plan = planned(sketch("ab bc ac cd")
                .demand("A", "D", 10)
                .set("design.guarantee=best-effort")
                .inventory());
        assertThat(plan.unprotected()).containsExactly(new Unprotected("link cd", "C", List.of("D")));
    }

    @Test
    void onlyThePriorityShareIsSizedForUnlessAllIsRestored() {
        Sketch sketch = sketch("ab bc ac").demand("A", "B", 400).set("design.priority_fraction=0.5");
        assertThat(planned(sketch.inventory()).links())
                .extracting(Link::capacityGbps)
                .containsExactly(400.0, 200.0, 200.0);
        assertThat(planned(sketch.set("design.restore_all=true").inventory()).links())
                .extracting(Link::capacityGbps)
                .containsOnly(400.0);
    }

    @Test
    void anLspLeavesItsShortestPathWhereAStatedCapacityIsFull() {
        Sketch sketch = sketch("ab bc ac bd ad")
                .demand("A", "B", 150)
                .set("links.ab.capacity_gbps=100", "design.priority_fraction=0.5");
        assertThat(planned(sketch.inventory()).lsps().get(0).links()).hasSize(2);
    }

    @Test
    void whatCannotFitIsNamedWithItsFailure() {
        assertRefused(
                sketch("ab bc ac").demand("A", "B", 150).set("links.ac.capacity_gbps=100"),
                "link ac is short of capacity: it needs 50 Gb/s more than its stated 100 Gb/s while fiber ab is repaired",
                "a higher capacity_gbps on link ac");
    }

    @Test
    void aFullLinkGetsATwinWhereLinksMayBeAdded() {
        Inventory inventory = sketch("ab bc ac")
                .demand("A", "B", 90)
                .set("transceivers.100g.max_per_link=1", "design.topology=optimize")
                .inventory();
        Plan deployed = planned(inventory);
        Plan grown = RsvpNetworks.repaired(
                inventory.withDemands(List.of(new Demand("A", "B", 90), new Demand("A", "C", 90))), deployed);
        assertThat(grown.links()).hasSizeGreaterThan(3).containsAll(deployed.links());
    }

    @Test
    void aDualRouterSiteSendsFromBothRoutersAndReceivesAtTheNearer() {
        Sketch sketch = sketch("ab bc cd ad")
                .link("aa", "A", "A2", "weight: 10")
                .link("a2d", "A2", "D", "route: [ad]")
                .demand("a", "C", 60)
                .demand("B", "a", 20);
        assertThat(planned(sketch.inventory()).lsps())
                .extracting(Lsp::from, Lsp::to, Lsp::gbps)
                .containsExactly(tuple("A", "C", 30.0), tuple("A2", "C", 30.0), tuple("B", "A", 20.0));
        assertRefused(sketch.set(ROUTERS_FAIL), "router A: LSPs for site a end there");
    }

    @Test
    void aRouterMayBearTheNameOfItsSite() {
        String yaml = sketch("ab bc cd ad").demand("A", "C", 10).yaml().toLowerCase(Locale.ROOT);
        assertThat(planned(RsvpNetworks.parse(yaml, ROUTERS_FAIL)).lsps()).hasSize(1);
    }

    @Test
    void linksAreSizedForWholeLspsOnEveryPathThatTies() {
        Plan plan = planned(sketch("ab ac bc ad bd")
                .demand("A", "B", 180)
                .set("design.restore_all=true", "design.priority_fraction=0")
                .inventory());

        assertThat(plan.links()).extracting(Link::capacityGbps).containsOnly(200.0);
    }

    /**
     * LSPs from A pass M by way of B and of C. The shortest safe way round C is over D, and SR OS would take it round B as
     * well, although it shares a duct with ab.
     */
    @Test
    void srOsIsGivenNoBypassThatItCouldTakeForALinkInTheSameDuct() {
        Sketch sketch = sketch("ab bm ac cm ad=15 dm=15 ae=30 em=30 mn an=100")
                .demand("A", "M", 10)
                .demand("A", "N", 10)
                .set("fibers.ab.srlgs=[duct, bridge]", "fibers.dm.srlgs=[duct]", "fibers.ac.srlgs=[bridge]")
                .set("rsvp.scheme=pure-frr", "design.failures=[fiber, srlg, router]");
        Plan bound = planned(sketch.inventory());
        Plan choosing = planned(sketch.platform("A", "sros").inventory());

        assertThat(List.of(bypass(bound, "A", "ab"), bypass(bound, "A", "ac")))
                .containsExactly(List.of("ae", "em"), List.of("ad", "dm"));
        assertThat(bypass(choosing, "A", "ac")).containsExactly("ae", "em");
    }
}
