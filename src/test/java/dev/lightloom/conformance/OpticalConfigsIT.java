package dev.lightloom.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.Planner;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.OpticalSample;
import dev.lightloom.testing.OpticalTrace;
import dev.lightloom.testing.Plans;
import dev.lightloom.testing.Run;
import dev.lightloom.testing.Shared;
import dev.lightloom.verify.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The published YANG models accept every optical file, and the files light the plan. */
class OpticalConfigsIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"optical.revertive=true", "optical.revertive=false"})
    void everyKindOfEquipment(String setting) throws IOException {
        Inventory inventory = Inventories.parse(OpticalSample.YAML, setting);
        assertConforms(inventory, Plans.of(inventory));
    }

    @ParameterizedTest
    @CsvSource({"metro-ring,search,true", "dual-router,diverse,false", "dual-router,identical,true"})
    void theExamples(String name, String dualRouting, boolean hasProtection) throws IOException {
        Inventory inventory = Inventories.read(Path.of("inventories", name), "design.dual_routing=" + dualRouting);
        Plan plan = new Planner(inventory, Progress.SILENT).design();

        assertThat(Verifier.verify(inventory, plan).findings()).isEmpty();
        assertThat(plan.links().stream().anyMatch(Link::opticallyProtected)).isEqualTo(hasProtection);
        assertConforms(inventory, plan);
    }

    @Test
    void theModelsRefuseAWrongFile() throws IOException {
        Inventory inventory = Inventories.parse(OpticalSample.YAML);
        Map<String, String> files = OpticalSample.render(inventory, Plans.of(inventory));

        assertThat(validate("wrong.xml", files.get("a-roadm.xml").replaceFirst("<src-if>", "<src-if>no-"))
                        .status())
                .isNotZero();
        assertThat(validate(
                                "wrong.json",
                                files.get("d-roadm.json").replace("\"line-port\": \"", "\"line-port\": \"no-"))
                        .status())
                .isNotZero();
    }

    private void assertConforms(Inventory inventory, Plan plan) throws IOException {
        Map<String, String> files = OpticalSample.render(inventory, plan);
        for (Map.Entry<String, String> file : files.entrySet()) {
            validate(file.getKey(), file.getValue()).succeeded();
        }
        OpticalTrace.assertLightsPlan(inventory, plan, files);
    }

    private Run validate(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        return Run.program(
                Shared.path("yang/" + (name.endsWith(".xml") ? "openroadm" : "openconfig") + "/validate.sh"), file);
    }
}
