package dev.lightloom.planner.protection.rsvp;

import static dev.lightloom.planner.protection.rsvp.RsvpNetworks.planned;
import static dev.lightloom.planner.protection.rsvp.RsvpNetworks.repaired;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Bypass;
import dev.lightloom.plan.Lsp;
import dev.lightloom.plan.Plan;
import dev.lightloom.testing.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class StabilityTest {
    private static final String LINKS = "ab bc cd de ef af ad be cf";

    private static Sketch mesh(String links) {
        Sketch sketch = RsvpNetworks.sketch(links).set("design.failures=[fiber, srlg, router]");
        for (String pair : "AB AC AD AE BC BD BF CA CE DA DB DF EA EC ED FB FC FD".split(" ", -1)) {
            sketch.demand(pair.substring(0, 1), pair.substring(1), 15);
        }
        return sketch;
    }

    private static Inventory withRate(Inventory inventory, String from, String to, double gbps) {
        return inventory.withDemands(inventory.demands().stream()
                .map(demand ->
                        demand.from().equals(from) && demand.to().equals(to) ? new Demand(from, to, gbps) : demand)
                .toList());
    }

    private final Inventory inventory = mesh(LINKS).inventory();
    private final Plan deployed = planned(inventory);

    @Test
    void aLargerDemandChangesItsLspsRateAndNoPath() {
        Plan plan = repaired(withRate(inventory, "A", "C", 250), deployed);
        assertThat(plan.bypasses()).isEqualTo(deployed.bypasses());
        assertThat(plan.lsps())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("gbps")
                .isEqualTo(deployed.lsps());
        assertThat(plan.lsps())
                .filteredOn(lsp -> !deployed.lsps().contains(lsp))
                .extracting(Lsp::gbps)
                .containsExactly(250.0);
        assertThat(repaired(inventory, plan).links()).isEqualTo(plan.links());
    }

    @Test
    void aNewDemandOrLinkOrSeedMovesNothing() {
        Plan plan = repaired(
                mesh(LINKS + " ac").demand("F", "A", 5).set("design.seed=7").inventory(), deployed);
        assertThat(plan.lsps())
                .containsAll(deployed.lsps())
                .hasSize(deployed.lsps().size() + 1);
        assertThat(plan.bypasses()).containsAll(deployed.bypasses());
    }

    @Test
    void removingALinkMovesOnlyTheTunnelsOnIt() {
        Plan plan = repaired(mesh(LINKS.replace(" cf", "")).inventory(), deployed);
        assertThat(plan.lsps())
                .containsAll(deployed.lsps().stream()
                        .filter(lsp -> !lsp.links().contains("cf"))
                        .toList());
        assertThat(plan.lsps())
                .extracting(Lsp::tunnel)
                .isEqualTo(deployed.lsps().stream().map(Lsp::tunnel).toList());
        assertThat(plan.bypasses())
                .containsAll(deployed.bypasses().stream()
                        .filter(bypass -> !bypass.links().contains("cf")
                                && !"CF".contains(bypass.merge())
                                && !bypass.link().equals("cf"))
                        .toList());
    }

    @Test
    void aNewDuctMovesOnlyTheBypassesThatShareIt() {
        Plan plan = repaired(
                mesh(LINKS)
                        .set("fibers.ab.srlgs=[duct]", "fibers.ad.srlgs=[duct]")
                        .inventory(),
                deployed);
        assertThat(plan.lsps()).isEqualTo(deployed.lsps());
        assertThat(plan.bypasses())
                .extracting(Bypass::tunnel)
                .isEqualTo(deployed.bypasses().stream().map(Bypass::tunnel).toList());
        assertThat(deployed.bypasses())
                .filteredOn(bypass -> !plan.bypasses().contains(bypass))
                .isNotEmpty()
                .allMatch(bypass -> List.of("ab", "ad").contains(bypass.link()));
    }

    @Test
    void aRenamedLinkKeepsItsTunnels() {
        Inventory renamed = RsvpNetworks.parse(mesh(LINKS).yaml().replace("cf: {ends: [C", "chord: {ends: [C"))
                .withDesign(inventory.design());
        Plan plan = repaired(renamed, deployed);
        assertThat(plan.bypasses().toString().replace("chord", "cf"))
                .isEqualTo(deployed.bypasses().toString());
        assertThat(plan.lsps().toString().replace("chord", "cf"))
                .isEqualTo(deployed.lsps().toString());
    }

    @Test
    void aFullLinkMovesOneBypassAndNoLsp() {
        Sketch sketch = RsvpNetworks.sketch("ab ac bc ad de be")
                .demand("A", "B", 50)
                .demand("D", "E", 5)
                .set("links.ac.capacity_gbps=100");
        Plan before =
                planned(sketch.set("fibers.de.srlgs=[]", "rsvp.scheme=pure-frr").inventory());
        Plan after = repaired(withRate(sketch.set("rsvp.scheme=direct").inventory(), "A", "B", 150), before);
        assertThat(after.lsps())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("gbps")
                .isEqualTo(before.lsps());
        assertThat(after.bypasses())
                .filteredOn(bypass -> !before.bypasses().contains(bypass))
                .extracting(Bypass::links)
                .containsExactly(List.of("ad", "de", "be"));
    }
}
