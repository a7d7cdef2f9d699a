package dev.lightloom.inventory.traffic;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.csv.HeadedRows;
import dev.lightloom.inventory.csv.HeadedRows.Reason;
import dev.lightloom.inventory.csv.Sheet;
import dev.lightloom.inventory.csv.Sheet.Cell;
import dev.lightloom.inventory.csv.Sheet.Row;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row for each demand. */
final class ListLayout implements TableShape {
    /** Columns that would change the traffic if they were read. */
    private static final Pattern WEIGHTY = Pattern.compile(
            "(bi|uni)?dir(ection(al(ity)?)?|ected)?|symmetric(al)?|duplex|both|reverse|return|count|qty|quantity"
                    + "|multiplier|factor|scale|enabled|disabled|active|status|units?");

    private final @Nullable ListHeading heading;
    private final HeadedRows table;
    private final int from;
    private final int to;
    private final int volume;
    private final int unit;

    /** Without a heading, the columns are from, to and traffic, and {@code start} is the first demand. */
    ListLayout(Sheet sheet, int start, @Nullable ListHeading heading, Vocabulary vocabulary, Diagnostics diagnostics) {
        this.heading = heading;
        from = heading == null ? 0 : heading.from();
        to = heading == null ? 1 : heading.to();
        volume = heading == null ? 2 : heading.volume();
        table = new HeadedRows(
                sheet,
                start,
                heading == null ? null : heading.row(),
                heading == null ? 3 : heading.row().cells().size(),
                row -> reasonToSkip(row, vocabulary),
                problem -> problem.report(diagnostics, sheet.source().at(0), ""));
        unit = otherColumns().filter(this::holdsUnits).findFirst().orElse(-1);
        if (heading != null) {
            checkStrayUnit(heading.row());
            warnOfDoubts(heading, vocabulary, diagnostics);
        }
    }

    @Override
    public HeadedRows table() {
        return table;
    }

    @Override
    public Optional<VolumeTitle> volumeTitle() {
        return Optional.ofNullable(heading)
                .map(each -> new VolumeTitle(each.row().cell(volume)));
    }

    @Override
    public Stream<Stated> demandsIn(Row row) {
        return Stream.of(new Stated(row.cell(from), row.cell(to), row.cell(volume), row.cell(unit)));
    }

    @Override
    public TableReading.Columns columns() {
        return new TableReading.Columns(
                TableReading.Form.LIST,
                table.nameOf(from),
                table.nameOf(to),
                table.nameOf(volume),
                unit < 0 ? null : table.nameOf(unit),
                unusedColumns().mapToObj(table::nameOf).toList());
    }

    private Optional<Reason> reasonToSkip(Row row, Vocabulary vocabulary) {
        if (heading != null && !vocabulary.isEndpoint(row.cell(from)) && heading.isRestatedBy(row)) {
            return Optional.of(Reason.REPEATED_HEADING);
        }
        if (vocabulary.isTotal(row.cell(from))) {
            return Optional.of(Reason.TOTAL);
        }
        // A row with a title for each column is a heading, even if it mentions a unit.
        return vocabulary
                .reasonToSkip(row)
                .filter(reason -> reason != Reason.NOTE || row.filled().size() < 3);
    }

    private IntStream otherColumns() {
        return table.filledColumns().filter(column -> column != from && column != to && column != volume);
    }

    private IntStream unusedColumns() {
        return otherColumns().filter(column -> column != unit);
    }

    /** GB and MB are also a country and a province, so they count only under the title "Unit". */
    private boolean holdsUnits(int column) {
        boolean titled = table.nameOf(column).matches("(?i).*(units?|uom)");
        return table.rows()
                .map(row -> row.cell(column).text())
                .anyMatch(text -> text.length() > 2
                        ? UnitMention.whole(text).isPresent()
                        : titled && text.matches("(?i)[kmgt]b?"));
    }

    /** A unit over an empty column may be meant for the traffic. */
    private void checkStrayUnit(Row titles) {
        if (new VolumeTitle(titles.cell(volume)).hasUnit() || table.rowCount() == 0) {
            return;
        }
        List<Integer> filled = table.filledColumns().boxed().toList();
        for (int column = 0; column < titles.cells().size(); column++) {
            Cell title = titles.cell(column);
            if (!filled.contains(column)
                    && UnitMention.in(title.text()).stream().anyMatch(each -> each.unit() != RateUnit.GBPS)) {
                throw VolumeTitle.unclearUnit(title.text(), title.at());
            }
        }
    }

    private void warnOfDoubts(ListHeading heading, Vocabulary vocabulary, Diagnostics diagnostics) {
        VolumeTitle title = volumeTitle().orElseThrow();
        boolean alone = heading.row().filled().size() == 3;
        if (!title.isUnderstood() && !(title.hasUnit() && (alone || title.namesTraffic()))) {
            diagnostics.report(
                    Code.GUESSED_TABLE,
                    title.cell().at(),
                    "the column " + quote(title.cell().text()) + " is taken to hold the traffic",
                    "give it a title such as 'gbps' or 'Traffic (Mb/s)'");
        }
        for (Cell unused : unusedColumns().mapToObj(heading.row()::cell).toList()) {
            if (unused.words().stream().anyMatch(word -> WEIGHTY.matcher(word).matches())) {
                diagnostics.report(
                        Code.GUESSED_TABLE,
                        unused.at(),
                        "the column " + quote(unused.text())
                                + " is not read: each row counts once, and in one direction",
                        "state all traffic in rows, and remove the column or call it 'note'");
            }
        }
        Stream.of(Reason.COMMENT, Reason.TOTAL)
                .flatMap(table::skipped)
                .filter(row -> vocabulary.isEndpoint(row.cell(from)) && vocabulary.isEndpoint(row.cell(to)))
                .filter(row -> !List.of(from, to, volume).contains(0))
                .forEach(row -> diagnostics.report(
                        Code.GUESSED_TABLE,
                        row.at(),
                        "this demand is skipped, because its row begins with "
                                + quote(row.cell(0).text()),
                        "change that cell, or remove the row"));
    }
}
