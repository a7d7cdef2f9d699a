package dev.lightloom.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lightloom.change.rollout.Procedure;
import dev.lightloom.change.rollout.Procedure.Check;
import dev.lightloom.change.rollout.Procedure.Operation;
import dev.lightloom.change.rollout.Step;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Lsp;
import dev.lightloom.plan.Plan;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.CircuitNetwork;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Outputs;
import dev.lightloom.testing.Plans;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProceduresTest {
    private final Inventory square = Square.with();
    private final Plan before = Plans.of(square);

    @Test
    void aBundleGainsItsMemberBeforeItsMinimumRises() {
        List<Step> steps = to(Square.with("links.ab.capacity_gbps=200"));

        assertThat(steps.get(0).procedure().apply()).map(Operation::device).containsOnly("oa", "ob");
        assertThat(commands(steps.get(1), "ra")).contains("bundle id 1").doesNotContain("minimum-active");
        assertThat(steps.get(1).procedure().checks())
                .map(Check::command)
                .contains("show bundle Bundle-Ether1", "show lacp interfaces ae0");
        assertThat(steps.get(1).procedure().checks().get(0).value()).isEqualTo("2");
        assertThat(steps.get(1).procedure().rollbackChecks().get(0).value()).isEqualTo("1");
        assertThat(commands(steps.get(2), "ra"))
                .contains("minimum-active links 2")
                .doesNotContain("WAIT", "bundle id");
        assertThat(steps.get(2).procedure().rollback()).map(Operation::device).containsExactly("rb", "ra");
    }

    @Test
    void aBondsMinimumIsSetBeforeTheReloadThatWouldTakeItDown() {
        Inventory old = Square.with("routers.ra.platform=frr", "links.ab.capacity_gbps=200");
        Inventory now = Square.with("routers.ra.platform=frr");
        Plan plan = Plans.of(old);
        Procedure lowering =
                steps(old, plan, now, Plans.after(plan, now)).get(0).procedure();

        assertThat(lowering.apply().get(0).content())
                .contains("bond-slaves eth1 eth2", "bond-min-links 1", "address-purge no");
        assertThat(lowering.apply().get(0).shell())
                .containsExactly("ip link set bond0 type bond min_links 1", "ifreload -a");
        assertThat(lowering.rollback().get(1).shell())
                .containsExactly(
                        "ip link set bond0 type bond all_slaves_active 0",
                        "ip link set bond0 type bond min_links 2",
                        "ifreload -a");
    }

    @Test
    void aBondTakesFramesFromAJoiningMemberUntilItsMinimumHasRisen() {
        Inventory old = Square.with("routers.ra.platform=frr");
        Inventory now = Square.with("routers.ra.platform=frr", "links.ab.capacity_gbps=200");
        Plan plan = Plans.of(old);

        assertThat(steps(old, plan, now, Plans.after(plan, now)).stream()
                        .flatMap(step -> step.procedure().apply().stream())
                        .filter(operation -> operation.shell() != null)
                        .flatMap(operation -> operation.shell().stream()))
                .containsExactly(
                        "ip link set bond0 type bond all_slaves_active 1",
                        "ifreload -a",
                        "ip link set bond0 type bond all_slaves_active 0",
                        "ip link set bond0 type bond min_links 2",
                        "ifreload -a");
    }

    @Test
    void aNewLinkIsConfiguredDrainedAndAnOldOneGoesBeforeItsWavelengths() {
        List<Step> steps = to(Square.edited("bc: {ends: [rb, rc]}", "ac: {ends: [ra, rc]}"));
        Procedure last = steps.get(steps.size() - 1).procedure();

        assertThat(commands(steps.get(1), "ra")).contains("metric 60000").doesNotContain("metric 10");
        assertThat(commands(steps.get(2), "ra")).contains("metric 10").doesNotContain("bundle");
        assertThat(last.apply()).map(Operation::device).containsSubsequence("rb", "rc", "ob", "oc");
        assertThat(last.checks()).map(Check::expect).contains("ae1 has no adjacency");
    }

    @Test
    void aBackupIsCheckedOnADestinationThatHasOne() {
        Inventory meshed = Square.with("design.protection=lfa", "links.ac={ends: [ra, rc]}");
        Plan bare = Plans.of(meshed);
        List<Step> steps = steps(meshed, bare, meshed, Plans.after(bare, meshed, Plans.alternate("ra", "ac", "ab")));

        assertThat(steps.get(0).procedure().checks()).singleElement().satisfies(check -> {
            assertThat(check.command())
                    .isEqualTo("show route " + bare.routers().get(2).loopback());
            assertThat(check.value())
                    .isEqualTo(bare.linksById().get("ab").endAt("ra").bundle());
        });
    }

    @Test
    void reservationsRiseOnlyAfterTheirCapacityIsUp() {
        Inventory old = Square.with("design.protection=rsvp");
        Inventory now =
                Square.edited("gbps: 60", "gbps: 150", "design.protection=rsvp", "defaults.links.capacity_gbps=200");
        List<Step> steps = steps(old, riding(before, 60), now, riding(Plans.after(before, now), 150));

        assertThat(steps)
                .filteredOn(step -> commands(step, "ra").contains("signalled-bandwidth"))
                .containsExactly(steps.get(steps.size() - 1));
        assertThat(commands(steps.get(steps.size() - 1), "ra")).contains("signalled-bandwidth 150000000");
    }

    @Test
    void newSettingsComeFirstAndSayWhenTheyInterrupt() {
        List<Step> steps = to(Square.with("igp.key_chain=core", "links.ab.weight=20"));

        assertThat(steps).map(Step::phase).containsExactly(Step.Phase.PREPARE, Step.Phase.MOVE_TRAFFIC);
        assertThat(steps.get(0).interruptions()).singleElement().asString().contains("ra, rb, rc");
        assertThat(commands(steps.get(0), "ra")).contains("keychain core").doesNotContain("metric");
        assertThat(commands(steps.get(1), "ra")).contains("metric 20").doesNotContain("keychain");
    }

    @Test
    void aPartlyManagedRouterGetsOnlyItsOwnLinesAndKeepsItsOwnRepairUntilItHasAlternates() {
        String partly = "defaults.routers.manage=[weights, protection]";
        CircuitNetwork old = CircuitNetwork.with(partly, "design.protection=none");
        CircuitNetwork now = CircuitNetwork.with(partly, "links.xr-mx.interfaces.xr.weight=40");
        List<String> sent = steps(old.inventory(), old.plan(), now.inventory(), now.plan()).stream()
                .map(step -> commands(step, "xr"))
                .filter(text -> !text.isEmpty())
                .toList();

        assertThat(sent)
                .anyMatch(text -> text.contains("metric 40"))
                .noneMatch(text -> text.contains("point-to-point"));
        assertThat(sent)
                .filteredOn(text -> text.contains("no fast-reroute per-prefix ti-lfa"))
                .singleElement()
                .asString()
                .contains("lfa-candidate");
    }

    @Test
    void segmentRoutingGoesOnWithoutChangingAnyRepair() {
        Inventory lfa = Square.with(
                "links.ac={ends: [ra, rc]}", "design.failures=[lightpath]", "igp.mtu=9100", "design.protection=lfa");
        Inventory tiLfa = Square.with(
                "links.ac={ends: [ra, rc]}", "design.failures=[lightpath]", "igp.mtu=9100", "design.protection=ti-lfa");
        Plan pinned = Plans.of(lfa, Plans.alternate("ra", "ac", "ab"));
        List<Step> steps = steps(lfa, pinned, tiLfa, Plans.after(pinned, tiLfa));

        assertThat(commands(steps.get(0), "ra")).contains("prefix-sid").doesNotContain("ti-lfa", "lfa-candidate");
        assertThat(commands(steps.get(1), "ra")).contains("no fast-reroute per-prefix lfa-candidate", "ti-lfa");
    }

    /** In a square with the diagonal ac, that is the way round either side at ra, and either side is a way round it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        iosxr | show route %s
        junos | show route %s exact detail
        sros  | show router fp-tunnel-table 1 %s
        frr   | vtysh -c 'show ip route %s'
        eos   | show tunnel fib
        """)
    void theStepThatSetsUpTiLfaChecksARepairOfEachLink(String platform, String command) {
        String[] meshed = {
            "links.ac={ends: [ra, rc]}",
            "design.failures=[lightpath]",
            "igp.mtu=9100",
            "routers.ra.platform=" + platform,
            "design.protection=none"
        };
        Inventory none = Square.with(meshed);
        meshed[meshed.length - 1] = "design.protection=ti-lfa";
        Inventory tiLfa = Square.with(meshed);
        Plan plan = Plans.of(none);
        List<String> links = plan.links().stream()
                .filter(link -> link.touches("ra"))
                .map(link -> link.endAt("ra").bundle())
                .toList();
        List<String> loopbacks = plan.routers().stream()
                .skip(1)
                .map(router -> router.loopback().toString())
                .toList();

        List<Step> steps = steps(none, plan, tiLfa, Plans.after(plan, tiLfa));

        assertThat(steps.get(0).procedure().checks()).noneMatch(check -> check.kind() == Check.Kind.BACKUP);
        Procedure switching = steps.get(1).procedure();
        assertThat(switching.checks())
                .map(Check::command)
                .isEqualTo(loopbacks.stream().map(command::formatted).toList());
        assertThat(switching.checks())
                .extracting(Check::device, Check::subject, Check::value)
                .containsExactly(
                        tuple("ra", loopbacks.get(0), links.get(1)),
                        tuple("ra", loopbacks.get(1), links.get(0) + " or " + links.get(2)),
                        tuple("ra", loopbacks.get(2), links.get(1)));
        assertThat(switching.checks().get(0).expect())
                .contains("(" + plan.linksById().get("ac").endAt("rc").address().host() + ")");
        assertThat(switching.rollbackChecks()).isEmpty();
    }

    @Test
    void aLinkThatNothingCanRepairHasNoBackupToCheck() {
        String opened = "bc: {ends: [rb, rc]}";
        Inventory chain = Square.edited(opened, "", "design.protection=ti-lfa", "design.guarantee=best-effort");
        Inventory heavier = Square.edited(
                opened, "", "design.protection=ti-lfa", "design.guarantee=best-effort", "links.ab.weight=20");
        Plan plan = Plans.of(chain);

        assertThat(steps(chain, plan, heavier, Plans.after(plan, heavier)))
                .flatMap(step -> step.procedure().checks())
                .map(Check::kind)
                .containsOnly(Check.Kind.WEIGHT);
    }

    @Test
    void filesOfOtherTemplatesGetNoCommands() {
        Inventory now = Square.with("links.ab.weight=20");
        Output written = Outputs.of(now, Plans.after(before, now));
        written.configs().merge("ra.cfg", "ntp\n server 192.0.2.1\n!\n", String::concat);
        Diff diff =
                new Differ(Platforms.builtIn(), Optional.empty()).compare(Outputs.of(square, before), written, true);

        assertThat(diff.rollout().steps()).isNotEmpty().allMatch(step -> step.procedure() == null);
        assertThat(diff.notes()).singleElement().asString().contains("--templates");
    }

    private static Plan riding(Plan plan, double gbps) {
        return Square.tunnels(
                plan, List.of(new Lsp("ra-rc", "ra", "rc", gbps, List.of("ab", "bc"), 1)), List.of(), List.of());
    }

    private static String commands(Step step, String device) {
        return step.procedure().apply().stream()
                .filter(operation -> operation.device().equals(device))
                .flatMap(operation -> operation.commands().stream())
                .collect(Collectors.joining("\n"));
    }

    private List<Step> to(Inventory next) {
        return steps(square, before, next, Plans.after(before, next));
    }

    private static List<Step> steps(Inventory old, Plan from, Inventory now, Plan to) {
        return Outputs.diff(old, from, now, to).rollout().steps();
    }

    @Test
    void roadmsGetRequestsAndHoldTheirGainOnlyOnceThePluggablesSend() {
        String yaml = Square.YAML
                .replace("oa: {", "roadm-a: {platform: openroadm, ")
                .replace("ob: {", "roadm-b: {platform: openroadm, ")
                .replace("port_cost: 10", "port_cost: 10, pluggable: true");
        Inventory narrow = Inventories.parse(yaml);
        Inventory wide = Inventories.parse(yaml, "links.ab.capacity_gbps=200");
        Plan small = Plans.of(narrow);
        Plan large = Plans.after(small, wide);

        List<Step> growing = steps(narrow, small, wide, large);
        List<Step> shrinking = steps(wide, large, narrow, small);

        assertThat(work(growing.get(0).procedure().apply()))
                .containsExactly(
                        "roadm-a: set up equipment",
                        "roadm-a: create the media channels",
                        "roadm-a: create the connection points",
                        "roadm-a: create the connections, switched off",
                        "roadm-a: level the power",
                        "roadm-b: set up equipment",
                        "roadm-b: create the media channels",
                        "roadm-b: create the connection points",
                        "roadm-b: create the connections, switched off",
                        "roadm-b: level the power");
        assertThat(work(growing.get(1).procedure().apply()))
                .containsExactly("ra", "rb", "roadm-a: hold the gain", "roadm-b: hold the gain");
        assertThat(work(growing.get(0).procedure().rollback()))
                .containsSubsequence(
                        "roadm-b: fade the power", "roadm-b: delete the media channels", "roadm-a: fade the power");
        assertThat(shrinking.stream().flatMap(step -> work(step.procedure().rollback()).stream()))
                .containsSubsequence(
                        "roadm-b: level the power",
                        "roadm-a: level the power",
                        "rb",
                        "ra",
                        "roadm-b: hold the gain",
                        "roadm-a: hold the gain");
    }

    private static List<String> work(List<Operation> operations) {
        return operations.stream()
                .map(each -> each.device()
                        + (each.request() == null ? "" : ": " + each.request().summary()))
                .toList();
    }

    @Test
    void aFrequencyThatItsAddDropGroupStillHasIsLitOnlyOnceItIsFree() {
        String group = "roadms.oa.add_drop_groups={1: {ports: 8}}";
        Inventory old = Square.with(group, "links.ab.frequencies_thz=[193.1]");
        Inventory now = Square.edited(
                "ab: {ends: [ra, rb]}", "ac: {ends: [ra, rc], frequencies_thz: [193.1], route: [ac]}", group);
        Plan plan = Plans.of(old);

        assertThat(steps(old, plan, now, Plans.after(plan, now)))
                .flatMap(Step::actions)
                .filteredOn(action -> action.contains("193.1") || action.startsWith("take ab down"))
                .hasSize(2)
                .first()
                .asString()
                .startsWith("take ab down");
    }
}
