package dev.lightloom.planner.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.write.InventoryWriter;
import dev.lightloom.plan.AdmittedService;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.Planner;
import dev.lightloom.planner.allocation.Allocator;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import dev.lightloom.verify.Finding;
import dev.lightloom.verify.Verifier;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServicePlannerTest {
    private static final String RING = "ab bc cd da";

    /** Two working links that share fiber c, and one backup link, too small for both services at once. */
    private static final String COMMON_FIBER = """
            design: {protection: none, restore_all: false}
            links:
              one: {ends: [r4, r3], route: [e, c], capacity_gbps: 10}
              two: {ends: [r4, r3], route: [a, b, c], capacity_gbps: 10}
              spare: {ends: [r4, r3], route: [f, g, h, i], capacity_gbps: 10}
            services:
              first: {ends: [r4, r3], gbps: 6}
              second: {ends: [r4, r3], gbps: 6, protection: 0.8}
            """;

    static Plan plan(Inventory inventory) {
        return verified(inventory, new Planner(inventory, Progress.SILENT).design());
    }

    static Plan replan(Inventory inventory, Plan deployed) {
        return verified(inventory, new Planner(inventory, Progress.SILENT).repair(deployed));
    }

    private static Plan verified(Inventory inventory, Plan plan) {
        assertThat(Verifier.verify(inventory, plan).findings()).isEmpty();
        assertThat(new Planner(inventory, Progress.SILENT).repair(plan))
                .as("a second run")
                .isEqualTo(plan);
        return plan;
    }

    private static Inventory ring(String... overrides) {
        return Sketch.inventory(RING, """
                design: {effort: quick}
                services:
                  gold: {ends: [ra, rc], gbps: 6}
                """, overrides);
    }

    private static Inventory fixedRing(String... overrides) {
        return Sketch.inventory(RING, """
                design: {protection: none}
                links:
                  lab: {ends: [ra, rb]}
                  lbc: {ends: [rb, rc]}
                  lcd: {ends: [rc, rd]}
                  lda: {ends: [rd, ra]}
                demands: [{from: ra, to: rb, gbps: 8}]
                services:
                  gold: {ends: [ra, rb], gbps: 6}
                """, overrides);
    }

    @Test
    void theExampleLightsLinksThatTheIgpNeverUses() {
        Inventory inventory = Inventories.read(Path.of("inventories/nsfnet-services"), "design.effort=quick");
        Plan plan = plan(inventory);

        assertThat(plan.services()).hasSize(7);
        List<Link> lit =
                plan.links().stream().filter(link -> link.id().contains("-svc")).toList();
        assertThat(lit).isNotEmpty().allMatch(link -> link.weight() == 16_777_214);
        assertThat(plan.alternates())
                .noneMatch(alternate -> alternate.toString().contains("-svc"));
    }

    @Test
    void aFixedTopologyOnlyGrows() {
        Plan plan = plan(fixedRing());

        assertThat(plan.links()).extracting(Link::capacityGbps).containsExactly(20.0, 20.0, 20.0, 20.0);
        assertThat(plan.services().get(0).backup()).containsExactly("lda", "lcd", "lbc");
    }

    @Test
    void aServiceStaysWhenDemandsGrowOrALinkIsRenamed() {
        Plan before = plan(fixedRing());
        Plan busier = replan(fixedRing("demands=[{from: ra, to: rb, gbps: 19}]"), before);
        Inventory renamed = Inventories.parse(
                InventoryWriter.text(fixedRing("design.topology=fixed")).replace("lcd", "new"));

        assertThat(busier.services()).isEqualTo(before.services());
        assertThat(busier.links()).allMatch(link -> link.capacityGbps() == 30);
        assertThat(replan(renamed, before).services().get(0).backup()).containsExactly("lda", "new", "lbc");
    }

    @Test
    void raisingTheGradeKeepsTheWorkingPathAndRemovalFreesItsLinks() {
        Plan bare = plan(ring("services.gold.protection=none"));
        Plan covered = replan(ring(), bare);

        assertThat(bare.services().get(0).backup()).isEmpty();
        assertThat(covered.services().get(0).primary())
                .isEqualTo(bare.services().get(0).primary());
        assertThat(covered.links()).anyMatch(link -> link.id().contains("-svc"));
        assertThat(replan(Sketch.inventory(RING, ""), covered).links())
                .noneMatch(link -> link.id().contains("-svc"));
    }

    @Test
    void aTrapIsLeftByAnotherWorkingPath() {
        Plan plan = plan(Sketch.inventory("ab bc cd ae ef fc bg gh hd", """
                design: {effort: quick}
                services: {gold: {ends: [ra, rd], gbps: 6}}
                """));

        assertThat(plan.services().get(0).unprotectedFibers()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"allowed, true, dedicated 1+1 or", "never, false, a standby LSP in its place"})
    void aSharedOpticalBackupIsReplacedByWhatDevicesCanDo(String optical, boolean onePlusOne, String caveat) {
        Inventory inventory = ring(
                "provisioning.policy=pasff",
                "design.optical_protection=" + optical,
                "services.gold.gbps=16",
                "transceivers.10g.max_per_link=2");
        Plan plan = plan(inventory);

        assertThat(plan.links().stream().anyMatch(Link::opticallyProtected)).isEqualTo(onePlusOne);
        assertThat(plan.services().get(0).backup().isEmpty()).isEqualTo(onePlusOne);
        assertThat(ServiceCaveats.of(inventory)).singleElement().asString().contains("needs a controller", caveat);
    }

    @Test
    void onlyAControllerLetsAGradeShareCapacityUnderACommonCut() {
        String fibers = "a=41 b=12 c=23 e=42 f=45 g=56 h=67 i=73";
        String yaml = Sketch.yaml(fibers, COMMON_FIBER).replaceAll("  r[12567]: .*\n", "");
        Plan plan = plan(Inventories.parse(yaml, "provisioning.controller=true"));

        assertThat(plan.services().get(1).unprotectedFibers()).containsExactly("c");
        assertThat(Verifier.verify(Inventories.parse(yaml), plan).findings())
                .as("routers alone switch both")
                .anyMatch(finding -> finding.text().contains("spare"));
    }

    @Test
    void aServiceWithNoChoiceGoesFirstButNeverPushesOutADeployedOne() {
        String yaml = """
                design: {protection: none}
                links:
                  big: {ends: [ra, rb], route: [x], capacity_gbps: 20}
                  small: {ends: [ra, rb], route: [y], capacity_gbps: 10}
                services:
                  early: {ends: [ra, rb], gbps: 9, protection: none}
                """;
        Inventory both =
                Sketch.inventory("x=ab y=ab:200", yaml + "  late: {ends: [ra, rb], gbps: 19, protection: none}\n");
        Plan deployed = plan(Sketch.inventory("x=ab y=ab:200", yaml));

        assertThat(plan(both).services())
                .extracting(AdmittedService::primary)
                .containsExactly(List.of("small"), List.of("big"));
        assertThatThrownBy(() -> replan(both, deployed))
                .hasMessageContaining("service late (19 Gb/s from ra to rb) is refused");
    }

    @Test
    void aGradeMayBeSpentOnABridge() {
        String yaml = "design: {effort: quick}\nservices: {spur: {ends: [ra, re], gbps: 1}}\n";

        assertThatThrownBy(() -> plan(Sketch.inventory(RING + " ce", yaml)))
                .isInstanceOf(FindingException.class)
                .hasMessageContaining("every route crosses fiber ce, so its grade can be at most 0.8");
        assertThat(plan(Sketch.inventory(RING + " ce", yaml, "services.spur.protection=0.8"))
                        .services()
                        .get(0)
                        .unprotectedFibers())
                .containsExactly("ce");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            links.lcd.capacity_gbps=10 | link lcd has 2 Gb/s free and cannot grow: its capacity is stated
            transceivers.10g.max_per_link=1 | its bundle is limited to 1 lightpath
            routers.rc.max_ports=2 | router rc has too few free ports
            roadms.roadm-c.add_drop_ports=2 | the ROADM at sc has too few add/drop ports
            routers.rc.platform=frr | router rc has no RSVP-TE
            optical.band_thz=[193.1, 193.15] | has too little free spectrum
            """)
    void aRefusalNamesItsBottleneck(String override, String bottleneck) {
        assertThatThrownBy(() -> plan(fixedRing(override)))
                .isInstanceOf(FindingException.class)
                .hasMessageContainingAll(
                        "service gold (6 Gb/s from ra to rb) is refused: no ", bottleneck, "design.topology: optimize");
    }

    @Test
    void aServiceRidesTheDemandsLinksWhereThereIsNoAddressForItsOwn() {
        Plan plan = plan(
                fixedRing("design.topology=optimize", "services.gold.ends=[ra, rc]", "addressing.links=10.0.0.0/29"));

        assertThat(plan.links()).hasSize(4);
        assertThat(plan.services().get(0).primary()).hasSize(2);
    }

    @Test
    void theVerifierRejectsAMissingBackupAndAHiddenGap() {
        Inventory inventory = fixedRing();
        AdmittedService bare =
                new AdmittedService("gold", "ra", "rb", 6, List.of("lab"), List.of(), List.of(), List.of());
        Plan plan = Allocator.allocate(inventory, Draft.of(plan(inventory)).withServices(List.of(bare)), null);

        assertThat(Verifier.verify(inventory, plan).findings().stream().map(Finding::text))
                .anyMatch(text -> text.contains("it achieves grade 0.75, not 1"))
                .anyMatch(text -> text.contains("the plan does not list that"));
    }
}
