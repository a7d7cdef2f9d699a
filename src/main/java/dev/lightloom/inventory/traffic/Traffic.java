package dev.lightloom.inventory.traffic;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.binding.Binding;
import dev.lightloom.inventory.binding.Fields;
import dev.lightloom.inventory.binding.Names;
import dev.lightloom.inventory.csv.Csv;
import dev.lightloom.inventory.csv.Sheet;
import dev.lightloom.inventory.csv.Workbook;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.diagnostic.InputFile;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.diagnostic.Severity;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.inventory.keys.InventoryKeys;
import dev.lightloom.inventory.keys.TrafficKeys;
import dev.lightloom.support.UsageException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the {@code demands} and {@code traffic} sections amount to.
 *
 * @param tables how each table was read
 * @param complete whether every demand could be read
 */
public record Traffic(List<Demand> demands, List<TableReading> tables, boolean complete) {
    /** Gravity traffic grows with the square of the sites, which no limit on the file would catch. */
    public static final int MAX_GRAVITY_SITES = 2000;

    private static final Pattern TABLE_NAME =
            Pattern.compile("(?i)(?<text>.*\\.(csv|tsv|txt))|(?<workbook>.*?\\.xls[xm])(#(?<sheet>.+))?");

    /** Reads the traffic of an inventory whose other sections have been read. */
    public static Traffic read(Fields root, Inventory inventory, Binding binding) {
        int errorsBefore = binding.diagnostics().count(Severity.ERROR);
        boolean routersKnown = !inventory.routers().isEmpty()
                && inventory.routers().size()
                        == binding.names().of(Names.Kind.ROUTER).size();
        DemandTable table = new DemandTable(inventory, routersKnown, binding.diagnostics());
        List<Fields> listed = root.get(InventoryKeys.DEMANDS);
        listed.stream()
                .filter(Fields::complete)
                .forEach(demand -> table.addStated(
                        new Demand(
                                demand.get(TrafficKeys.FROM), demand.get(TrafficKeys.TO), demand.get(TrafficKeys.GBPS)),
                        demand.at()));
        Fields traffic = root.get(InventoryKeys.TRAFFIC);
        List<TableReading> tables = traffic.get(TrafficKeys.CSV).stream()
                .flatMap(file -> open(file, traffic.at(TrafficKeys.CSV), binding.diagnostics()).stream())
                .flatMap(sheet -> DemandSheet.read(sheet, binding, table).stream())
                .toList();
        Fields gravity = traffic.find(TrafficKeys.GRAVITY);
        List<Demand> generated =
                gravity != null && gravity.complete() ? generate(gravity, inventory, binding.diagnostics()) : List.of();
        boolean complete = routersKnown
                && listed.stream().allMatch(Fields::complete)
                && !root.rejected(InventoryKeys.DEMANDS)
                && (gravity == null || gravity.complete())
                && binding.diagnostics().count(Severity.ERROR) == errorsBefore;
        return new Traffic(table.demands(generated, traffic.get(TrafficKeys.SCALE)), tables, complete);
    }

    private static List<Demand> generate(Fields gravity, Inventory inventory, Diagnostics diagnostics) {
        if (new Endpoints(inventory).sitesWithRouters().size() > MAX_GRAVITY_SITES) {
            diagnostics.report(
                    Code.LIMIT,
                    gravity.at(),
                    "gravity traffic is for at most " + MAX_GRAVITY_SITES + " sites with routers",
                    "list the demands that matter instead");
            return List.of();
        }
        return GravityTraffic.of(inventory, gravity.get(TrafficKeys.SEED), gravity.get(TrafficKeys.LARGEST));
    }

    private static Optional<Sheet> open(String name, Position at, Diagnostics diagnostics) {
        // Messages show lines of the file, so an inventory must not be able to name just any file.
        Matcher parts = TABLE_NAME.matcher(name);
        if (!parts.matches()) {
            diagnostics.report(
                    Code.BAD_VALUE,
                    at,
                    "csv: " + Wording.quote(name) + " is not a .csv, .tsv, .txt or .xlsx file",
                    "save the sheet as .xlsx or CSV");
            return Optional.empty();
        }
        try {
            String path = parts.group("text") != null ? name : parts.group("workbook");
            return InputFile.open(at.source().folder().resolve(path), diagnostics)
                    .flatMap(file -> parts.group("text") != null
                            ? Csv.read(file, diagnostics)
                            : Optional.of(Workbook.read(file, parts.group("sheet"))));
        } catch (BadInput problem) {
            problem.report(diagnostics, at, "");
            return Optional.empty();
        } catch (UsageException | InvalidPathException e) {
            diagnostics.report(
                    Code.MISSING_FILE,
                    at,
                    "csv: " + e.getMessage(),
                    "write the path relative to the file that names it");
            return Optional.empty();
        }
    }
}
