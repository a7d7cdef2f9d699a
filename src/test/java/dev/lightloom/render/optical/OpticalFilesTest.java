package dev.lightloom.render.optical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.support.Json;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.OpticalSample;
import dev.lightloom.testing.OpticalTrace;
import dev.lightloom.testing.Plans;
import java.io.IOException;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;

class OpticalFilesTest {
    private final Inventory inventory = Inventories.parse(OpticalSample.YAML);
    private final Plan plan = Plans.of(inventory);
    private final SortedMap<String, String> files = OpticalSample.render(inventory, plan);

    @Test
    void anOpenRoadmNodeHasItsTerminalEquipmentInAFileBesideIt() {
        assertThat(files.keySet())
                .containsExactly(
                        "a-roadm.transponders.json",
                        "a-roadm.xml",
                        "b-roadm.json",
                        "c-roadm.transponders.json",
                        "c-roadm.xml",
                        "d-roadm.json",
                        "idle-roadm.json");
        assertThat(files.get("a-roadm.transponders.json")).doesNotContain("wavelength-router");
        assertThat(files.get("a-roadm.xml")).contains("R&amp;D &lt;west&gt;");
    }

    @Test
    void everyRouteOfEveryLightpathCanBeTraced() {
        OpticalTrace.assertLightsPlan(inventory, plan, files);
    }

    @Test
    void theTraceNoticesAMistunedLaser() {
        files.compute(
                "d-roadm.json",
                (name, text) -> text.replace("\"frequency\": \"193100000\"", "\"frequency\": \"193150000\""));

        assertThatThrownBy(() -> OpticalTrace.assertLightsPlan(inventory, plan, files))
                .isInstanceOf(AssertionError.class);
    }

    @Test
    void routesOnTwoFrequenciesAreSwitchedOnTheClientSide() {
        OpticalNode node = OpticalNodes.of(inventory, plan).get(0);

        assertThat(node.protectionGroups())
                .extracting(group -> group.label() + " " + group.side())
                .containsExactly("client-side#1 CLIENT", "line-side#1 LINE", "line-side#2 LINE");
        assertThat(node.transponders())
                .extracting(one -> one.channel().label())
                .contains("client-side#1 protection")
                .doesNotContain("line-side#1 protection");
    }

    @Test
    void protectionSwitchesAndLasersCarryTheInventorysSettings() throws IOException {
        JsonNode device = Json.mapper().readTree(files.get("d-roadm.json"));

        assertThat(device.findValue("aps-module").at("/0/config")).hasToString("""
                {"name":"APS-1","revertive":true,"wait-to-restore-time":60000,"hold-off-time":5,"force-to-port":"NONE"}""");
        assertThat(device.findValue("openconfig-terminal-device:optical-channel")
                        .path("config"))
                .hasToString("""
                {"frequency":"193100000","target-output-power":"-2.13","operational-mode":5,"line-port":"LINE-1"}""");
    }

    @Test
    void aNewLightpathRenumbersNoConnection() {
        Inventory grown = Inventories.parse(OpticalSample.YAML, "links.another={ends: [a1, b1], route: [ab]}");

        assertThat(OpticalNodes.of(grown, Plans.after(plan, grown)).get(1).connections())
                .containsAll(OpticalNodes.of(inventory, plan).get(1).connections());
    }
}
