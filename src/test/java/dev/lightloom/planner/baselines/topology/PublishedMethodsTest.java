package dev.lightloom.planner.baselines.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lightloom.generation.DesignComparison;
import dev.lightloom.generation.Generation;
import dev.lightloom.generation.Planning;
import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.write.InventoryWriter;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.Planner;
import dev.lightloom.platform.Platforms;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Keyword;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.RandomNetworks;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedMethodsTest {
    private static Inventory inventory(long seed, Design.Method method) {
        return Inventories.parse(RandomNetworks.yaml(seed, 7), "design.method=" + Keyword.of(method));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void everyMethodThatFindsAPlanVerifiesAndLiesAboveTheBound(long seed) {
        DesignComparison comparison = DesignComparison.of(inventory(seed, Design.Method.ANNEAL), Progress.SILENT);

        assertThat(comparison.lowerBound()).isPositive();
        assertThat(comparison.methods()).noneMatch(row -> row.note().startsWith("rejected"));
        assertThat(comparison.methods())
                .filteredOn(row -> row.cost() != null)
                .hasSizeGreaterThan(2)
                .allMatch(row -> row.cost() >= comparison.lowerBound());
    }

    @Test
    void netDesignPinsAnAlternateForEachDestination() {
        Inventory junos = Inventories.read(
                Path.of("inventories/starter"),
                "design.method=netdesign",
                "routers.amsterdam-r1.platform=junos",
                "routers.brussels-r1.platform=junos",
                "routers.paris-r1.platform=junos");

        Planning.Result planned = new Planning(junos, Progress.SILENT).design();
        Generation generation =
                Generation.of(junos, InventoryWriter.text(junos), planned.plan(), planned.proof(), Platforms.builtIn());

        assertThat(generation.plan().alternates()).isNotEmpty().allMatch(alternate -> alternate.destination() != null);
        assertThat(generation.files().get("configs/paris-r1.set"))
                .containsPattern("backup-selection destination [0-9.]+/32");
    }

    @Test
    void netDesignIsRefusedWhereItCannotBeEnforced() {
        Inventory mixed = Inventories.read(Path.of("inventories/starter"), "design.method=netdesign");

        assertThatThrownBy(() -> new Planner(mixed, Progress.SILENT).design())
                .isInstanceOf(FindingException.class)
                .hasMessageContainingAll("cannot be enforced on frr, iosxr, sros", "anneal");
    }

    @Test
    void fixedKeepsEveryLinkOnItsFewestFibersAndPlansNoRepair() {
        Inventory inventory = Inventories.read(Path.of("inventories/starter"), "design.method=fixed-routes");

        Plan plan = new Planner(inventory, Progress.SILENT).design();

        assertThat(plan.alternates()).isEmpty();
        assertThat(plan.links())
                .allSatisfy(link -> assertThat(link.route())
                        .hasSize(link.touches("amsterdam-r1") && link.touches("paris-r1") ? 2 : 1));
    }
}
