package dev.lightloom.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lightloom.change.Square;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.Renderer;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Plans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortSpellingsTest {
    @ParameterizedTest
    @CsvSource({
        "ra, HundredGigE0/0/0/1, Hu0/0/0/1",
        "ra, HundredGigE0/0/0/1, hundredgige0/0/0/1",
        "ra, Hun0/0/0/10, HU0/0/00/010",
        "ra, FourHundredGigE0/0/0/0, FH0/0/0/00",
        "ra, FortyGigE0/0/0/1, Fo0/0/0/1",
        "ra, TenGigE0/0/0/1/2, TenGigabitEthernet0/0/0/1/2",
        "ra, TwentyFiveGigE0/0/0/1, TF0/0/0/1",
        "ra, GigabitEthernet0/0/0/1, Gi0/0/0/1",
        "rb, et-0/0/1, et-0/0/01",
        "rc, 1/1/c1/1, 1/01/c01/1"
    })
    void onePortUnderTwoNamesClashesWithItself(String router, String one, String other) {
        assertThat(problems("routers.%s.ports={100g: [%s, %s]}".formatted(router, one, other)))
                .contains("'" + one + "' and '" + other + "' are one port of '" + router + "'");
        assertThat(problems(
                        "links.ab.ends=[%s, rd]".formatted(router),
                        "links.bc.ends=[%s, rd]".formatted(router),
                        "links.ab.ports={%s: [%s]}".formatted(router, one),
                        "links.bc.ports={%s: [%s]}".formatted(router, other)))
                .contains("'" + other + "' of '" + router + "' is already used");
    }

    @ParameterizedTest
    @CsvSource({
        "iosxr, Hu0/0/0/1, Hu0/0/0/10",
        "iosxr, Fo0/0/0/1, FH0/0/0/1",
        "iosxr, Gi0/0/0/1, Te0/0/0/1",
        "frr, eth1, eth01"
    })
    void otherPortsStayApart(String platform, String one, String other) {
        assertThat(problems(
                        "routers.ra.platform=" + platform, "routers.ra.ports={100g: [%s, %s]}".formatted(one, other)))
                .doesNotContain("error");
    }

    @Test
    void aLinkMayAbbreviateAPortThatItsRouterLists() {
        Inventory inventory = Square.with(
                "routers.ra.ports={100g: [HundredGigE0/0/0/4, HundredGigE0/0/0/5]}",
                "links.ab.ports={ra: [Hu0/0/0/5]}");

        assertThat(Plans.of(inventory)
                        .linksById()
                        .get("ab")
                        .lightpaths()
                        .get(0)
                        .ports()
                        .get(0))
                .isEqualTo("HundredGigE0/0/0/5");
    }

    @Test
    void aPlanThatNamesAPortTwiceIsNotRendered() {
        Inventory inventory = Square.with();
        Plan plan = PlanFile.parse(
                PlanFile.text(Plans.of(inventory)).replace("HundredGigE0/0/0/1", "Hu0/0/0/0"), "plan.json");

        assertThatThrownBy(() -> Renderer.render(inventory, plan, Platforms.builtIn()))
                .hasMessageContaining("HundredGigE0/0/0/0 and Hu0/0/0/0 are one port of ra");
    }

    private static String problems(String... overrides) {
        return Inventories.reading(Square.YAML, overrides).diagnostics().text();
    }
}
