package dev.lightloom.inventory.read;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.traffic.TableReading;
import dev.lightloom.support.FindingException;
import java.util.List;
import java.util.Optional;

/** The outcome of reading an inventory: all that was said about it, and the inventory if none of that is an error. */
public record Reading(Optional<Inventory> inventory, List<TableReading> tables, Diagnostics diagnostics) {
    /** The inventory. If it is invalid, throws {@link FindingException} with every diagnostic in its message. */
    public Inventory orThrow() {
        return inventory.orElseThrow(() -> new FindingException(
                "the inventory is invalid:\n" + diagnostics.text().stripTrailing()));
    }
}
