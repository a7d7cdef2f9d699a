package dev.lightloom.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.Fiber;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.write.InventoryWriter;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Run;
import dev.lightloom.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Public topology files import with their published counts, and go on to a verified plan. */
class ImportIT {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "Geant2012.gml,40,3,61",
        "LambdaNet.gml,42,9,46",
        "Kdl.gml,754,28,899",
        "Arnes.graphml,34,0,47",
        "nobel-us.json,14,0,21",
        "CORONET_CONUS_Topology.json,75,0,99",
        "meshTopologyExampleV2.json,5,5,6"
    })
    void importsWithItsCountsAndValidates(String file, int sites, int withoutCoordinates, int fibers) {
        Inventory inventory = Inventories.read(imported(file));
        assertThat(inventory.sites()).hasSize(sites);
        assertThat(inventory.sites().values())
                .filteredOn(site -> site.coordinates() == null)
                .hasSize(withoutCoordinates);
        assertThat(inventory.fibers()).hasSize(fibers);
    }

    @Test
    void undirectedDemandsFlowBothWays() {
        assertThat(Inventories.read(imported("nobel-us.json")).demands())
                .hasSize(2 * 91)
                .contains(
                        new Demand("palo-alto-r1", "san-diego-r1", 52), new Demand("san-diego-r1", "palo-alto-r1", 52));
    }

    @Test
    void chainsOfSpansAddUp() {
        assertThat(Inventories.read(imported("meshTopologyExampleV2.json"))
                        .fibers()
                        .values())
                .extracting(Fiber::lengthKm)
                .containsExactlyInAnyOrder(130.0, 10.0, 125.0, 75.0, 145.0, 105.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Geant2012.gml", "meshTopologyExampleV2.json"})
    void goesOnThroughGenerate(String file) throws IOException {
        Path inventory = imported(file);
        Path out = folder.resolve("out");
        Run.lightloom("generate", inventory, "--out", out, "--set", "design.effort=quick")
                .succeeded();

        // The outside checker reads only listed demands, so gravity traffic is spelled out for it.
        Path listed =
                Files.writeString(folder.resolve("listed.yaml"), InventoryWriter.text(Inventories.read(inventory)));
        assertThat(Shared.checkPlan(listed, out.resolve("plan.json"))
                        .path("cost")
                        .asDouble())
                .isPositive();
    }

    private Path imported(String file) {
        Path inventory = folder.resolve("inventory");
        Run.lightloom("import", Shared.path("imports/" + file), "--out", inventory)
                .succeeded();
        return inventory;
    }
}
