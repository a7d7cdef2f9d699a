package dev.lightloom.cli;

import dev.lightloom.generation.Comparisons;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.planner.draft.Comparison;
import dev.lightloom.support.Table;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "compare",
        description = "Runs the methods that apply to an inventory, and prints them side by side.",
        footerHeading = "%nExamples:%n",
        footer = {"  lightloom compare inventories/nsfnet", "  lightloom compare inventories/metro-ring --format json"})
final class CompareCommand implements Callable<Integer> {
    @Mixin
    private InventoryOptions source;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        Inventory inventory = source.load();
        Map<String, Comparison> comparisons;
        try (Terminal terminal = new Terminal()) {
            comparisons = Comparisons.of(inventory, terminal);
        }
        format.print(
                comparisons,
                () -> comparisons.values().stream()
                        .flatMap(comparison -> comparison.tables().stream())
                        .map(Table::text)
                        .collect(Collectors.joining("\n")));
        return ExitStatus.FINE;
    }
}
