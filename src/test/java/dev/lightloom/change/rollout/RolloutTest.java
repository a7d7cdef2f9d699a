package dev.lightloom.change.rollout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.change.Square;
import dev.lightloom.change.rollout.Step.Phase;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Bypass;
import dev.lightloom.plan.Lsp;
import dev.lightloom.plan.Plan;
import dev.lightloom.testing.Plans;
import java.util.List;
import org.junit.jupiter.api.Test;

class RolloutTest {
    private static final String AB = "ab: {ends: [ra, rb]}";

    private final Inventory square = Square.with();
    private final Plan before = Plans.of(square);

    @Test
    void makesBeforeItBreaks() {
        Rollout rollout = to(Square.edited("bc: {ends: [rb, rc]}", "ac: {ends: [ra, rc]}", "links.cd.weight=20"));

        assertThat(rollout.steps())
                .map(Step::phase)
                .containsExactly(Phase.LIGHT_WAVELENGTHS, Phase.BRING_UP, Phase.MOVE_TRAFFIC, Phase.TEAR_DOWN);
        assertThat(rollout.lapses()).isEmpty();
        assertThat(rollout.steps().get(0).state().worstUtilisation()).isEqualTo(0.6);
    }

    @Test
    void growthArrivesOnlyWhenItsCapacityIsThere() {
        Rollout rollout = to(Square.edited("gbps: 60", "gbps: 150", "defaults.links.capacity_gbps=200"));

        assertThat(rollout.lapses()).isEmpty();
        assertThat(rollout.steps())
                .map(step -> step.state().worstUtilisation())
                .containsExactly(0.6, 0.6, 0.6, 0.6, 0.3, 0.75);
        assertThat(rollout.steps().get(5).phase()).isEqualTo(Phase.ADMIT_TRAFFIC);
    }

    @Test
    void namesTheStepAtWhichALinkThatKeepsItsPortsIsDown() {
        Rollout rollout = to(Square.with(
                "links.ab.route=[ac, bc]", "links.ab.ports={ra: [" + port(0) + "], rb: [" + port(1) + "]}"));

        assertThat(rollout.steps()).map(Step::phase).containsExactly(Phase.TEAR_DOWN, Phase.BRING_UP);
        assertThat(rollout.lapses()).map(Step::number).containsExactly(1);
        assertThat(rollout.steps().get(0).state().trafficFits()).isTrue();
        assertThat(rollout.steps().get(0).state().problems())
                .anyMatch(problem -> problem.contains("ra cannot reach rc"));
    }

    @Test
    void namesTheStepAtWhichTrafficDoesNotFit() {
        Inventory heavy = Square.edited("gbps: 60", "gbps: 160", "design.restore_all=false");
        Inventory reweighted = Square.edited(
                "gbps: 60", "gbps: 160", "design.restore_all=false", "links.ab.weight=20", "links.da.weight=20");
        Rollout rollout = Rollout.between(heavy, before, reweighted, Plans.after(before, reweighted));

        assertThat(rollout.steps()).map(step -> step.state().trafficFits()).containsExactly(false, true);
        assertThat(rollout.steps().get(0).state().problems().get(0)).contains("sends 160 Gb/s");
    }

    @Test
    void findsTheOrderThatKeepsThePromise() {
        // Raising ab first would put all 160 Gb/s on da and cd, which stay small; raising da first puts it on the large
        // side.
        String[] wide = {"design.restore_all=false", "links.ab.capacity_gbps=200", "links.bc.capacity_gbps=200"};
        Inventory old = Square.edited("gbps: 60", "gbps: 160", wide);
        Inventory now = Square.edited(
                "gbps: 60", "gbps: 160", wide[0], wide[1], wide[2], "links.ab.weight=20", "links.da.weight=20");
        Plan plan = Plans.of(old);
        Rollout rollout = Rollout.between(old, plan, now, Plans.after(plan, now));

        assertThat(rollout.lapses()).isEmpty();
        assertThat(rollout.steps().get(0).actions()).containsExactly("change the weight of da from 10 to 20");
    }

    @Test
    void freesAFrequencyBeforeItIsLitAgain() {
        double centre = before.linksById()
                .get("ab")
                .lightpaths()
                .get(0)
                .segments()
                .get(0)
                .centerThz();
        Rollout rollout = to(Square.edited(
                AB,
                "ac: {ends: [ra, rc], route: [ab, bc], frequencies_thz: [" + centre + "]}",
                "links.bc.frequencies_thz=[195]"));

        List<String> actions = rollout.steps().stream()
                .flatMap(step -> step.actions().stream())
                .toList();
        assertThat(actions)
                .containsSubsequence(
                        "drain ab, take it down and release its wavelengths", "light " + centre + " THz for ac");
    }

    @Test
    void aLinkThatBlocksNothingStaysUntilTheRebuiltOneIsBack() {
        Inventory old = Square.with("links.aa={ends: [ra, rc]}");
        Plan plan = Plans.of(old);
        Inventory now = Square.with("links.cd.subnet=10.9.0.0/31");

        assertThat(Rollout.between(old, plan, now, Plans.after(plan, now)).steps())
                .map(step -> step.actions().get(step.actions().size() - 1).substring(0, 8))
                .containsExactly("drain cd", "bring up", "drain aa");
    }

    @Test
    void aNewSiteCountsOnlyOnceItIsJoined() {
        Rollout rollout = to(Square.with(
                "sites.e={}",
                "roadms.oe={site: e}",
                "routers.re={site: e, platform: frr}",
                "fibers.ae={ends: [a, e]}",
                "fibers.be={ends: [b, e]}",
                "links.ae={ends: [ra, re]}",
                "links.be={ends: [rb, re]}",
                "demands=[{from: a, to: c, gbps: 60}, {from: e, to: a, gbps: 1}]"));

        assertThat(rollout.start().promiseKept()).isTrue();
        assertThat(rollout.lapses()).isEmpty();
        assertThat(rollout.steps()).hasSize(4);
    }

    @Test
    void opticalProtectionNeedsNoOutageAndARenameNoStep() {
        assertThat(to(Square.with("links.ab.route=[ab]", "links.ab.protection_route=[ac, bc]"))
                        .steps())
                .map(Step::phase)
                .containsExactly(Phase.LIGHT_WAVELENGTHS, Phase.BRING_UP);
        assertThat(to(Square.edited(AB, "north: {ends: [rb, ra]}")).steps()).isEmpty();
    }

    @Test
    void signalsBypassesBeforeTheirLspMovesAndRemovesTheOldAfter() {
        Inventory rsvp = Square.with("design.protection=rsvp");
        Plan north = riding("north", List.of("ab", "bc"), "rb", List.of("da", "cd"));
        Plan south = riding("south", List.of("da", "cd"), "rd", List.of("ab", "bc"));
        Rollout rollout = Rollout.between(rsvp, north, rsvp, south);

        assertThat(rollout.start().promiseKept()).isTrue();
        assertThat(rollout.lapses()).isEmpty();
        assertThat(rollout.steps())
                .map(step -> step.actions().get(0))
                .containsExactly(
                        "signal bypass south-1 over ab, bc",
                        "signal bypass south-2 over da, ab, bc",
                        "signal LSP ra-rc over da, cd",
                        "remove bypass north-1");
    }

    @Test
    void ordersTheWorkWithoutAnInventory() {
        Rollout rollout = Rollout.between(before, Plans.after(before, Square.with("links.ab.capacity_gbps=200")));

        assertThat(rollout.steps()).hasSize(2).allMatch(step -> step.state() == null);
    }

    private Plan riding(String name, List<String> path, String middle, List<String> other) {
        return Square.tunnels(
                before,
                List.of(new Lsp("ra-rc", "ra", "rc", 60, path, 1)),
                List.of(
                        new Bypass(name + "-1", "ra", path.get(0), "rc", other, null),
                        new Bypass(
                                name + "-2",
                                middle,
                                path.get(1),
                                "rc",
                                List.of(path.get(0), other.get(0), other.get(1)),
                                null)),
                List.of());
    }

    private String port(int side) {
        return before.linksById().get("ab").lightpaths().get(0).ports().get(side);
    }

    private Rollout to(Inventory next) {
        return Rollout.between(square, before, next, Plans.after(before, next));
    }
}
