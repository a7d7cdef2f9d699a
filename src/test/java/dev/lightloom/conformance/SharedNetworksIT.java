package dev.lightloom.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.write.InventoryWriter;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The public networks are valid as they are, and survive being written back. */
class SharedNetworksIT {
    static Stream<Path> networks() throws IOException {
        try (Stream<Path> files = Files.walk(Shared.path("networks"))) {
            return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("networks")
    void validatesAndReadsBackEqual(Path network) {
        Inventory inventory = Inventories.read(network);
        assertThat(Inventories.parse(InventoryWriter.text(inventory))).isEqualTo(inventory);
    }
}
