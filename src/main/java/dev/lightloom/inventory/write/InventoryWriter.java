package dev.lightloom.inventory.write;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.keys.InventoryKeys;

/** Writes an inventory as one YAML file that reads back equal. Equal inventories give the same text. */
public final class InventoryWriter {
    private InventoryWriter() {}

    /** Entries are in name order, demands are all listed, and keys at their defaults are left out. */
    public static String text(Inventory inventory) {
        return InventoryKeys.SHAPE.writeDocument(InventoryKeys.write(inventory));
    }
}
