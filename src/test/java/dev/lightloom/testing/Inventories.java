package dev.lightloom.testing;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.read.InventoryReader;
import dev.lightloom.inventory.read.Reading;
import dev.lightloom.platform.Platforms;
import java.nio.file.Path;
import java.util.List;

/** Inventories for tests, on the built-in platforms. Overrides are written as for {@code --set}. */
public final class Inventories {
    private Inventories() {}

    public static InventoryReader reader() {
        return new InventoryReader(
                Platforms.builtIn().routers(), Platforms.builtIn().roadms());
    }

    /** The inventory in this YAML. If it is invalid, the exception lists its problems. */
    public static Inventory parse(String yaml, String... overrides) {
        return reading(yaml, overrides).orThrow();
    }

    public static Inventory read(Path inventory, String... overrides) {
        return reader().read(inventory, List.of(overrides)).orThrow();
    }

    /** The outcome of reading this YAML, valid or not, as the file {@code test.yaml}. */
    public static Reading reading(String yaml, String... overrides) {
        return reader().parse(yaml, "test.yaml", List.of(overrides));
    }
}
