package dev.lightloom.render.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lightloom.change.Square;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.platform.Platforms;
import dev.lightloom.support.Json;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Plans;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class ExportsTest {
    private static final Path CONFIGS = Path.of("configs");

    @ParameterizedTest
    @ValueSource(strings = {"host", "Host", "macvlan", "mgmt-net"})
    void aNodeNeverHasANameThatContainerlabKeepsForTheMachine(String name) {
        Export lab = lab(
                Inventories.parse(Square.YAML.replaceAll("\\brb\\b", name).replaceAll("\\brd\\b", name + "-router")));

        assertThat(tree(lab)
                        .at("/topology/nodes/" + name + "-router_2/labels/lightloom.config")
                        .asText())
                .isEqualTo("configs/" + name + ".set");
        assertThat(lab.text()).contains("- " + name + "-router_2:et-0/0/0").doesNotContain("- " + name + ":");
        assertThat(lab.warnings()).anyMatch(warning -> warning.contains("'" + name + "'"));
    }

    @Test
    void iosXrKeepsTheLabsOwnStartupConfigAndIsCabledByFullNames() {
        Export lab = lab(Square.with("routers.ra.ports={100g: [Hu0/0/0/7, hundredgige0/0/0/8]}"));

        assertThat(lab.text()).contains("ra:Hu0_0_0_7", "ra:Hu0_0_0_8").doesNotContain("startup-config");
        assertThat(lab.warnings()).singleElement().asString().contains("commit best-effort");
    }

    @Test
    void onlyAJunosRouterWithManyPortsGetsTheLargerNode() {
        JsonNode nodes = tree(lab(Square.with("links.ab.capacity_gbps=1200", "links.cd.capacity_gbps=1100")))
                .at("/topology/nodes");

        assertThat(nodes.at("/rb/kind").asText()).isEqualTo("juniper_cjunosevolved");
        assertThat(nodes.at("/rb/env/CPTX_COSIM").asText()).isEqualTo("BX");
        assertThat(nodes.at("/rd/kind").asText()).isEqualTo("juniper_vjunosevolved");
    }

    @Test
    void srosGetsACardThatRuns400g() {
        Export lab = lab(Square.with("transceivers.100g.rate_gbps=400", "transceivers.100g.width_ghz=75"));

        assertThat(tree(lab).at("/topology/nodes/rc/type").asText()).isEqualTo("sr-1s");
        assertThat(tree(lab).at("/topology/nodes/rc/env/NOKIA_SROS_MDA_1").asText())
                .contains("400g");
        assertThat(lab.warnings()).noneMatch(warning -> warning.contains("lacks"));
    }

    @ParameterizedTest
    @CsvSource({
        "links.ab.capacity_gbps=3600, rb uses 1 port that its juniper_cjunosevolved node lacks",
        "transceivers.100g.rate_gbps=800, rc uses 2 ports that its nokia_srsim node lacks",
        "transceivers.100g.rate_gbps=10, ra uses 2 ports that its cisco_c8000 node lacks"
    })
    void portsThatNoNodeHasAreAWarning(String setting, String warning) {
        assertThat(lab(Square.with(setting)).warnings()).anyMatch(each -> each.startsWith(warning));
    }

    @Test
    void anotherKindInheritsNothingOfTheHardware(@TempDir Path templates) throws IOException {
        Files.writeString(
                Files.createDirectories(templates.resolve("sros")).resolve("platform.yaml"),
                "containerlab: {kind: nokia_sros, image: mine}");
        Inventory inventory = Square.with();

        Export lab = ContainerlabTopology.of(inventory, Plans.of(inventory), Platforms.with(templates), CONFIGS);

        assertThat(tree(lab).at("/topology/nodes/rc").fieldNames())
                .toIterable()
                .containsExactly("kind", "image", "labels");
    }

    @Test
    void sitesWhoseNamesAnsibleWouldMergeGetAGroupEach() {
        Export hosts = ansible(Square.YAML
                .replaceAll("\\ba\\b(?! )", "x-y")
                .replaceAll("\\bb\\b", "x.y")
                .replaceAll("\\bc\\b", "x_y")
                .replaceAll("\\bd\\b", "x_y_2"));
        JsonNode groups = tree(hosts).at("/all/children");

        Map.of("site_x_y", "rc", "site_x_y_2", "rd", "site_x_y_3", "ra", "site_x_y_4", "rb")
                .forEach((group, router) -> assertThat(
                                groups.at("/" + group + "/hosts").fieldNames())
                        .toIterable()
                        .hasSize(2)
                        .contains(router));
        assertThat(hosts.warnings()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"junos", "routers", "site_a", "openconfig"})
    void aGroupGivesWayToADeviceOfItsName(String name) {
        Export hosts = ansible(Square.YAML.replaceAll("\\brb\\b", name));

        assertThat(tree(hosts).findValues("children")).noneMatch(children -> children.has(name));
        assertThat(tree(hosts).findValues("hosts")).anyMatch(members -> members.has(name));
        assertThat(hosts.text()).contains(" " + name + "_2:");
        assertThat(hosts.warnings()).singleElement().asString().contains(name + "_2");
    }

    @Test
    void aDeviceNamedAfterAnsiblesOwnGroupIsAWarning() {
        assertThat(ansible(Square.YAML.replaceAll("\\brb\\b", "all")).warnings())
                .singleElement()
                .asString()
                .contains("'all'");
    }

    private static Export lab(Inventory inventory) {
        return ContainerlabTopology.of(inventory, Plans.of(inventory), Platforms.builtIn(), CONFIGS);
    }

    private static Export ansible(String yaml) {
        Inventory inventory = Inventories.parse(yaml);
        return AnsibleInventory.of(inventory, Plans.of(inventory), Platforms.builtIn(), CONFIGS);
    }

    private static JsonNode tree(Export export) {
        Object document = new Yaml().load(export.text());
        return Json.mapper().valueToTree(document);
    }
}
