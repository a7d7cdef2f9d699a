package dev.lightloom.inventory.traffic;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.binding.Binding;
import dev.lightloom.inventory.binding.Names;
import dev.lightloom.inventory.binding.Unit;
import dev.lightloom.inventory.csv.HeadedRows;
import dev.lightloom.inventory.csv.HeadedRows.Reason;
import dev.lightloom.inventory.csv.Notation;
import dev.lightloom.inventory.csv.Sheet;
import dev.lightloom.inventory.csv.Sheet.Cell;
import dev.lightloom.inventory.csv.Sheet.Row;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.diagnostic.Severity;
import dev.lightloom.inventory.keys.TrafficKeys;
import dev.lightloom.inventory.traffic.TableShape.Stated;
import dev.lightloom.inventory.yaml.Node;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the demands of a sheet, which is either a list or a matrix. */
final class DemandSheet {
    private static final Pattern ANY_SEPARATOR = Pattern.compile("[,;|\\s]+");

    private final Binding binding;
    private final Diagnostics diagnostics;
    private final Vocabulary vocabulary;
    private final TableShape layout;
    private final Optional<RateUnit> unit;
    private final Notation notation;
    private final boolean hasUnitColumn;
    private int demands;
    private BigDecimal totalGbps = BigDecimal.ZERO;

    private DemandSheet(Sheet sheet, Binding binding) {
        this.binding = binding;
        diagnostics = binding.diagnostics();
        vocabulary = new Vocabulary(binding.names().of(Names.Kind.ENDPOINT));
        layout = new LayoutFinder(sheet, vocabulary, diagnostics).find();
        unit = TableUnit.of(layout, diagnostics);
        notation = new Notation(sheet, layout.demands().map(Stated::volume));
        hasUnitColumn = layout.columns().unit() != null;
    }

    /** Adds the demands to the table, and says how they were read. Empty if the sheet has errors. */
    static Optional<TableReading> read(Sheet sheet, Binding binding, DemandTable table) {
        int errorsBefore = binding.diagnostics().count(Severity.ERROR);
        try {
            TableReading reading = new DemandSheet(sheet, binding).addTo(table);
            return Optional.of(reading).filter(unused -> binding.diagnostics().count(Severity.ERROR) == errorsBefore);
        } catch (BadInput problem) {
            problem.report(binding.diagnostics(), sheet.source().at(0), "");
            return Optional.empty();
        }
    }

    private TableReading addTo(DemandTable sums) {
        HeadedRows table = layout.table();
        layout.demands().forEach(each -> add(each, sums));
        Stream.of(Reason.TITLE, Reason.NOTE)
                .flatMap(table::skipped)
                .filter(this::looksLikeDemand)
                .forEach(row -> diagnostics.report(
                        Code.GUESSED_TABLE,
                        row.at(),
                        "this row looks like a demand, but is skipped",
                        "put it below the heading, with the separator of the other rows"));
        if (demands == 0 && !diagnostics.hasErrors()) {
            diagnostics.report(
                    Code.NO_TRAFFIC,
                    table.sheet().source().at(0),
                    "the file has a heading but no demands",
                    "export it again, or remove it from 'traffic.csv'");
        }
        return new TableReading(
                table.sheet().source().name(),
                layout.columns(),
                unit.orElse(RateUnit.GBPS).symbol(),
                unit.isPresent() || hasUnitColumn,
                table.rowCount(),
                demands,
                totalGbps.doubleValue(),
                table.skipped(),
                table.sheet().otherSheets());
    }

    private boolean looksLikeDemand(Row row) {
        String[] parts = ANY_SEPARATOR.split(row.text(), 4);
        return parts.length > 2
                && vocabulary.isEndpoint(parts[0])
                && (vocabulary.isEndpoint(parts[1]) || Vocabulary.isNumber(parts[2]));
    }

    private void add(Stated stated, DemandTable sums) {
        String from = endpoint(stated.from(), "from");
        String to = endpoint(stated.to(), "to");
        Cell volume = stated.volume();
        try {
            BigDecimal exact = notation.read(volume, Unit.GBPS, unitOf(stated).gbps());
            double gbps = TrafficKeys.VOLUME.checked(exact.doubleValue(), volume.text());
            if (from != null && to != null) {
                sums.addStated(new Demand(from, to, gbps), volume.at());
                demands++;
                totalGbps = totalGbps.add(exact, MathContext.DECIMAL128);
            }
        } catch (BadInput problem) {
            problem.report(diagnostics, volume.at(), "traffic: ");
        }
    }

    private RateUnit unitOf(Stated stated) {
        Cell own = stated.unit();
        if (!hasUnitColumn || !Notation.isBare(stated.volume()) || (own.isEmpty() && unit.isPresent())) {
            return unit.orElse(RateUnit.GBPS);
        }
        RateUnit rate = UnitMention.whole(own.text())
                .orElseThrow(() -> new BadInput(
                        Code.BAD_VALUE,
                        own.at(),
                        quote(own.text()) + " is not a unit of traffic",
                        "write a unit such as Mb/s or Gb/s"))
                .rate(own.at());
        if (unit.isPresent() && unit.get() != rate) {
            throw new BadInput(
                    Code.CONFLICT,
                    own.at(),
                    "this row is in " + rate.symbol() + ", but the table is in "
                            + unit.get().symbol(),
                    "state units in the rows or in the heading, not in both");
        }
        return rate;
    }

    private @Nullable String endpoint(Cell cell, String label) {
        return TrafficKeys.ENDPOINT.read(
                new Node.Scalar(vocabulary.nameIn(cell.text()), true, cell.source(), cell.offset()), label, binding);
    }
}
