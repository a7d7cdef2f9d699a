package dev.lightloom.inventory.read;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.diagnostic.Diagnostic;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.diagnostic.Severity;
import dev.lightloom.inventory.traffic.TableReading;
import dev.lightloom.support.Figures;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What {@code validate} concludes.
 *
 * @param contents absent if the inventory has errors
 * @param tables how each table of demands was read; absent if none was
 * @param diagnostics fewer than {@code errors} and {@code warnings} say, if one kind came in a flood
 */
public record ValidationResult(
        boolean valid,
        int errors,
        int warnings,
        @Nullable Contents contents,
        @Nullable List<TableReading> tables,
        List<Diagnostic> diagnostics) {
    /** How much of each thing an inventory has. */
    public record Contents(
            String name, int sites, int fibers, int roadms, int routers, int links, int demands, int services) {
        public static Contents of(Inventory inventory) {
            return of(inventory, inventory.demands().size());
        }

        public static Contents of(Inventory inventory, int demands) {
            return new Contents(
                    inventory.name(),
                    inventory.sites().size(),
                    inventory.fibers().size(),
                    inventory.roadms().size(),
                    inventory.routers().size(),
                    inventory.links().size(),
                    demands,
                    inventory.services().size());
        }

        public String text() {
            return String.join(
                    ", ",
                    Figures.count(sites, "site"),
                    Figures.count(fibers, "fiber"),
                    Figures.count(routers, "router"),
                    Figures.count(links, "listed link"),
                    Figures.count(demands, "demand"));
        }
    }

    /** With {@code strict}, every warning is an error. */
    public static ValidationResult of(Reading reading, boolean strict) {
        Diagnostics found = reading.diagnostics();
        int warnings = found.count(Severity.WARNING);
        int errors = found.count(Severity.ERROR) + (strict ? warnings : 0);
        return new ValidationResult(
                errors == 0,
                errors,
                strict ? 0 : warnings,
                reading.inventory().map(Contents::of).orElse(null),
                reading.tables().isEmpty() ? null : reading.tables(),
                found.list().stream()
                        .map(diagnostic -> strict ? diagnostic.asError() : diagnostic)
                        .toList());
    }

    public String diagnosticsText() {
        return Diagnostics.text(diagnostics, errors + warnings);
    }

    public String annotations() {
        return diagnostics.stream().map(Diagnostic::annotation).collect(Collectors.joining());
    }

    /** How each table was read, and then the verdict on a line of its own. */
    public String summary() {
        return (tables == null ? "" : tables.stream().map(TableReading::text).collect(Collectors.joining()))
                + conclusion();
    }

    private String conclusion() {
        if (!valid || contents == null) {
            return "The inventory is invalid: " + Diagnostics.tally(errors, warnings) + ".\n";
        }
        return contents.name() + " is valid" + (warnings == 0 ? "" : ", with " + Figures.count(warnings, "warning"))
                + ": " + contents.text() + ".\n";
    }
}
