package dev.lightloom.api;

import dev.lightloom.inventory.Inventory;
import java.util.List;

/** A valid inventory. */
public final class Backbone {
    final Inventory inventory;
    private final List<String> warnings;

    Backbone(Inventory inventory, List<String> warnings) {
        this.inventory = inventory;
        this.warnings = warnings;
    }

    public String name() {
        return inventory.name();
    }

    /** What {@code validate} would warn of, each with its place in the files. */
    public List<String> warnings() {
        return warnings;
    }
}
