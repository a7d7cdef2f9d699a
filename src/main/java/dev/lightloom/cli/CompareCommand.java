package dev.lightloom.cli;

import dev.lightloom.generation.Comparisons;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.planner.baselines.bypass.TrafficPattern;
import dev.lightloom.planner.baselines.compare.Comparison;
import dev.lightloom.support.Keyword;
import dev.lightloom.support.Table;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "compare",
        description = "Runs the methods that apply to an inventory, and prints them side by side.",
        footerHeading = "%nExamples:%n",
        footer = {"  lightloom compare inventories/nsfnet", "  lightloom compare inventories/metro-ring --format json"})
final class CompareCommand implements Callable<Integer> {
    static final class PatternName implements ITypeConverter<TrafficPattern> {
        @Override
        public TrafficPattern convert(String text) {
            return Keyword.parse(TrafficPattern.class, text)
                    .orElseThrow(
                            () -> new TypeConversionException("expected one of " + Keyword.all(TrafficPattern.class)));
        }
    }

    @Mixin
    private InventoryOptions source;

    @Option(
            names = "--traffic",
            paramLabel = "PATTERN",
            converter = PatternName.class,
            description = "For bypass schemes, instead of the demands: equal, uniform, locality or reverse-locality.")
    private @Nullable TrafficPattern traffic;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        Inventory inventory = source.load();
        Map<String, Comparison> comparisons;
        try (Terminal terminal = new Terminal()) {
            comparisons = Comparisons.of(inventory, traffic, terminal);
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
