package dev.lightloom.change.rollout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.change.Square;
import dev.lightloom.change.rollout.Step.Phase;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Alternate;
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
                .containsExactly(
                        Phase.LIGHT_WAVELENGTHS,
                        Phase.BRING_UP,
                        Phase.MOVE_TRAFFIC,
                        Phase.MOVE_TRAFFIC,
                        Phase.TEAR_DOWN,
                        Phase.TEAR_DOWN);
        assertThat(actions(rollout))
                .containsSubsequence(
                        "bring up ac between ra and rc, drained, with weight 60000",
                        "change the weight of ac at ra from 60000 to 10",
                        "drain bc at rb: weight from 10 to 60000",
                        "drain bc at rc: weight from 10 to 60000",
                        "take bc down and release its wavelengths");
        assertThat(rollout.interrupting()).isEmpty();
        assertThat(rollout.lapses()).isEmpty();
        assertThat(rollout.steps().get(0).state().worstUtilisation()).isEqualTo(0.6);
    }

    @Test
    void growthArrivesOnlyWhenItsCapacityIsThere() {
        Rollout rollout = to(Square.edited("gbps: 60", "gbps: 150", "defaults.links.capacity_gbps=200"));

        assertThat(rollout.lapses()).isEmpty();
        assertThat(rollout.steps())
                .map(step -> step.state().worstUtilisation())
                .containsExactly(0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.3, 0.75);
        assertThat(rollout.steps().get(9).phase()).isEqualTo(Phase.ADMIT_TRAFFIC);
    }

    @Test
    void namesTheStepAtWhichALinkThatKeepsItsPortsIsDown() {
        Rollout rollout = to(Square.with(
                "links.ab.route=[ac, bc]", "links.ab.ports={ra: [" + port(0) + "], rb: [" + port(1) + "]}"));

        assertThat(rollout.steps()).map(Step::phase).containsExactly(Phase.TEAR_DOWN, Phase.TEAR_DOWN, Phase.BRING_UP);
        assertThat(rollout.lapses()).map(Step::number).containsExactly(2, 3);
        Step down = rollout.steps().get(1);
        assertThat(down.state().trafficFits()).isTrue();
        assertThat(down.state().problems()).anyMatch(problem -> problem.contains("ra cannot reach rc"));
        assertThat(down.remedies().get(0)).contains("a spare for what ab must free first", "port ra " + port(0));
        // The lapse ends as soon as the link's second router has it.
        assertThat(rollout.steps().get(2).order())
                .map(turn -> turn.state().promiseKept())
                .containsExactly(false, true);
    }

    @Test
    void weightsThatCannotChangeOneByOneChangeInOneCommit() {
        Inventory heavy = Square.edited("gbps: 60", "gbps: 160", "design.restore_all=false");
        Inventory reweighted = Square.edited(
                "gbps: 60", "gbps: 160", "design.restore_all=false", "links.ab.weight=20", "links.da.weight=20");
        Rollout rollout = Rollout.between(heavy, before, reweighted, Plans.after(before, reweighted));

        assertThat(rollout.lapses()).isEmpty();
        assertThat(rollout.steps())
                .map(Step::actions)
                .contains(List.of(
                        "change the weight of ab at ra from 10 to 20", "change the weight of da at ra from 10 to 20"));
    }

    @Test
    void namesTheStepAtWhichTrafficDoesNotFitAndWhatWouldHelp() {
        Inventory heavy = Square.edited("gbps: 60", "gbps: 160", "design.restore_all=false");
        Inventory reweighted = Square.edited(
                "gbps: 60", "gbps: 160", "design.restore_all=false", "links.bc.weight=20", "links.cd.weight=20");
        Rollout rollout = Rollout.between(heavy, before, reweighted, Plans.after(before, reweighted));

        Step first = rollout.lapses().get(0);
        assertThat(rollout.lapses()).hasSize(1);
        assertThat(Rollout.isPlainlySafe(heavy, before, reweighted, Plans.after(before, reweighted)))
                .isFalse();
        assertThat(first.states())
                .anyMatch(
                        state -> !state.trafficFits() && state.problems().get(0).contains("sends 160 Gb/s"));
        assertThat(first.remedies()).containsExactly("60 Gb/s more on cd", "60 Gb/s more on da");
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

        assertThat(Rollout.isPlainlySafe(old, plan, now, Plans.after(plan, now)))
                .isTrue();
        assertThat(rollout.lapses()).isEmpty();
        assertThat(actions(rollout))
                .containsSubsequence(
                        "change the weight of da at ra from 10 to 20", "change the weight of ab at ra from 10 to 20");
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

        assertThat(actions(rollout))
                .containsSubsequence("take ab down and release its wavelengths", "light " + centre + " THz for ac");
    }

    @Test
    void aLinkThatBlocksNothingStaysUntilTheRebuiltOneIsBack() {
        Inventory old = Square.with("links.aa={ends: [ra, rc]}");
        Plan plan = Plans.of(old);
        Inventory now = Square.with("links.cd.subnet=10.9.0.0/31");

        assertThat(Rollout.between(old, plan, now, Plans.after(plan, now)).steps())
                .map(step -> step.actions().get(step.actions().size() - 1).substring(0, 8))
                .containsSubsequence("drain cd", "take cd ", "bring up", "drain aa", "take aa ");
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
        assertThat(rollout.steps()).hasSize(6);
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

        assertThat(rollout.steps()).hasSize(3).allMatch(step -> step.state() == null);
    }

    @Test
    void theStateBetweenTwoRoutersCounts() {
        Inventory tagged = Square.with("links.ab.mtu=1500");
        Rollout rollout = to(tagged);
        Step retune = rollout.lapses().get(0);

        assertThat(retune.actions()).containsExactly("change the MTU of ab from 9000 to 1500, which may reset it");
        assertThat(retune.state().promiseKept()).isTrue();
        assertThat(retune.order().get(0).state().problems())
                .anyMatch(problem -> problem.contains("ra cannot reach rc"));
        assertThat(retune.remedies()).first().asString().startsWith("a second link beside ab");
        assertThat(actions(rollout))
                .startsWith("drain ab at ra: weight from 10 to 60000")
                .endsWith("change the weight of ab at rb from 60000 to 10");
    }

    @Test
    void eachNewLoopbackHasAStepThatInterrupts() {
        Rollout rollout = to(Square.with("addressing.loopbacks=172.16.0.0/24"));

        assertThat(rollout.interrupting())
                .map(step -> step.order().get(0).router())
                .containsExactly("ra", "rb", "rc", "rd");
    }

    @Test
    void aLoopbackIsFreedBeforeItIsTaken() {
        Rollout rollout = to(Square.with(
                "routers.ra.loopback=" + before.routers().get(1).loopback(), "routers.rb.loopback=10.9.9.9/32"));

        assertThat(rollout.steps()).map(step -> step.order().get(0).router()).containsExactly("rb", "ra");
    }

    @Test
    void aSecondRouterTakesTrafficInTheLastStepAndGivesItUpInTheFirst() {
        Inventory dual = Square.with(
                "routers.ra2={site: a, platform: junos}", "links.aa={ends: [ra, ra2]}", "links.ab2={ends: [ra2, rb]}");
        Plan both = Plans.after(before, dual);
        Rollout coming = Rollout.between(square, before, dual, both);
        Rollout going = Rollout.between(dual, both, square, Plans.after(both, square));

        assertThat(coming.lapses()).isEmpty();
        assertThat(actions(coming)).endsWith("let the traffic of a enter and leave at ra and ra2");
        assertThat(going.lapses()).isEmpty();
        assertThat(actions(going)).startsWith("let the traffic of a enter and leave at ra");
    }

    @Test
    void parallelLinksOnFrrNeverDifferInWeight() {
        Inventory single = Square.with("routers.ra.platform=frr");
        Inventory twin = Square.with("routers.ra.platform=frr", "links.ab2={ends: [ra, rb]}");
        Plan plan = Plans.of(single);
        Plan doubled = Plans.after(plan, twin);

        assertThat(actions(Rollout.between(single, plan, twin, doubled)))
                .contains("bring up ab2 between ra and rb with weight 10 from ra and 60000 from rb");
        assertThat(Rollout.between(twin, doubled, single, plan).interrupting())
                .singleElement()
                .satisfies(step -> assertThat(step.interruptions())
                        .singleElement()
                        .asString()
                        .startsWith("ab2 cannot be drained at ra"));
    }

    @Test
    void anAlternateThatNeitherPlanHasBridgesAChange() {
        // Two links join ra and rc, and each is the other's equal-cost partner only once both carry traffic.
        Inventory old = Square.with(
                "design.protection=lfa", "links.bd={ends: [rb, rd], route: [bc, cd]}", "design.failures=[lightpath]");
        Inventory now = Square.with(
                "design.protection=lfa",
                "links.bd={ends: [rb, rd], route: [bc, cd]}",
                "design.failures=[lightpath]",
                "links.ac={ends: [ra, rc]}",
                "links.ac2={ends: [ra, rc]}");
        Alternate[] kept = {Plans.alternate("rb", "bc", "bd"), Plans.alternate("rd", "cd", "bd")};
        Plan plan = Plans.of(old, kept);
        Rollout rollout = Rollout.between(old, plan, now, Plans.after(plan, now, kept));

        assertThat(rollout.start().promiseKept()).isTrue();
        assertThat(rollout.lapses()).isEmpty();
        assertThat(actions(rollout))
                .containsSubsequence(
                        "protect ac at ra via ab for now",
                        "change the weight of ac at ra from 60000 to 10",
                        "remove the alternate of ac at ra");
    }

    @Test
    void allRoutersHaveSegmentRoutingBeforeOneChangesItsRepair() {
        String[] meshed = {"links.ac={ends: [ra, rc]}", "design.failures=[lightpath]", "igp.mtu=9100"};
        Inventory lfa = Square.with(meshed[0], meshed[1], meshed[2], "design.protection=lfa");
        Inventory tiLfa = Square.with(meshed[1], meshed[2], "design.protection=ti-lfa");
        Plan pinned = Plans.of(lfa, Plans.alternate("ra", "ac", "ab"));
        Plan steered = Plans.after(pinned, tiLfa);
        Rollout there = Rollout.between(lfa, pinned, tiLfa, steered);
        Rollout back = Rollout.between(tiLfa, steered, lfa, pinned);

        assertThat(there.lapses()).isEmpty();
        assertThat(actions(there))
                .startsWith("switch segment routing on at every router", "switch ra from its alternates to TI-LFA")
                .containsSubsequence(
                        "switch rd from its alternates to TI-LFA", "take ac down and release its wavelengths");
        assertThat(back.lapses()).isEmpty();
        assertThat(actions(back))
                .containsSubsequence(
                        "light 191.35 THz for ac",
                        "switch ra from TI-LFA to its alternates",
                        "switch segment routing off at every router");
    }

    @Test
    void aRouterThatHasNotSwitchedYetRepairsByItsAlternatesAlone() {
        String[] meshed = {"links.ac={ends: [ra, rc]}", "design.failures=[lightpath]", "igp.mtu=9100"};
        Inventory lfa = Square.with(meshed[0], meshed[1], meshed[2], "design.protection=lfa");
        Inventory tiLfa = Square.with(meshed[0], meshed[1], meshed[2], "design.protection=ti-lfa");
        Plan bare = Plans.of(lfa);

        // Were segment routing alone taken for TI-LFA, switching it on would end the lapse.
        assertThat(actions(Rollout.between(lfa, bare, tiLfa, Plans.after(bare, tiLfa))))
                .startsWith("protect ac at ra via ab for now", "switch segment routing on at every router");
    }

    private static List<String> actions(Rollout rollout) {
        return rollout.steps().stream().flatMap(step -> step.actions().stream()).toList();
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
