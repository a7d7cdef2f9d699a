package dev.lightloom.inventory.traffic;

import dev.lightloom.inventory.csv.HeadedRows;
import dev.lightloom.inventory.csv.HeadedRows.Reason;
import dev.lightloom.inventory.csv.Sheet;
import dev.lightloom.inventory.csv.Sheet.Cell;
import dev.lightloom.inventory.csv.Sheet.Row;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row for each endpoint at one end, and a column for each at the other. */
final class MatrixLayout implements TableShape {
    private static final Pattern BLANK = Pattern.compile("[-\u2013\u2014]?|0([.,]0*)?");

    private final Row heading;
    private final int corner;
    private final BitSet totals = new BitSet();
    private final HeadedRows table;
    private final Vocabulary vocabulary;
    private final boolean rowsAreSources;

    MatrixLayout(Sheet sheet, int start, Vocabulary vocabulary, Diagnostics diagnostics) {
        this.vocabulary = vocabulary;
        heading = sheet.rows().get(start);
        corner = cornerOf(sheet.rows().subList(start, sheet.rows().size()));
        IntStream.range(corner + 1, heading.cells().size())
                .filter(column -> vocabulary.isTotal(heading.cell(column)))
                .forEach(totals::set);
        table = new HeadedRows(
                sheet,
                start,
                heading,
                heading.cells().size(),
                this::reasonToSkip,
                problem -> problem.report(diagnostics, heading.at(), ""));
        rowsAreSources = Axes.endOfRows(heading.cell(corner), table, diagnostics) == End.FROM;
    }

    /** A title may stand farther left than the matrix does. */
    private static int cornerOf(List<Row> rows) {
        int least = Integer.MAX_VALUE;
        for (int i = 0; i < rows.size() && least > 0; i++) {
            least = Math.min(least, (int)
                    rows.get(i).cells().stream().takeWhile(Cell::isEmpty).count());
        }
        return least;
    }

    static boolean isHeading(Row row, Vocabulary vocabulary) {
        long named = row.cells().stream().skip(1).filter(vocabulary::isEndpoint).count();
        return !vocabulary.isEndpoint(row.cell(0))
                && named > 0
                && (named > 1 || row.cell(0).isEmpty())
                && 2 * named >= row.cells().size() - 1
                && row.cells().stream()
                        .skip(1)
                        .noneMatch(cell ->
                                !vocabulary.isEndpoint(cell) && cell.text().matches("[0-9.,]+"));
    }

    @Override
    public HeadedRows table() {
        return table;
    }

    @Override
    public Optional<VolumeTitle> volumeTitle() {
        return Optional.of(new VolumeTitle(heading.cell(corner)));
    }

    @Override
    public Stream<Stated> demandsIn(Row row) {
        Cell noUnit = row.cell(-1);
        return IntStream.range(corner + 1, row.cells().size())
                .filter(i ->
                        !totals.get(i) && !BLANK.matcher(row.cell(i).text()).matches())
                .mapToObj(i -> rowsAreSources
                        ? new Stated(row.cell(corner), heading.cell(i), row.cell(i), noUnit)
                        : new Stated(heading.cell(i), row.cell(corner), row.cell(i), noUnit));
    }

    @Override
    public TableReading.Columns columns() {
        return new TableReading.Columns(
                TableReading.Form.MATRIX,
                rowsAreSources ? "rows" : "columns",
                rowsAreSources ? "columns" : "rows",
                null,
                null,
                IntStream.range(corner + 1, heading.cells().size())
                        .filter(column ->
                                !heading.cell(column).isEmpty() && !vocabulary.isEndpoint(heading.cell(column)))
                        .mapToObj(table::nameOf)
                        .toList());
    }

    private Optional<Reason> reasonToSkip(Row row) {
        if (vocabulary.isTotal(row.cell(corner))) {
            return Optional.of(Reason.TOTAL);
        }
        return vocabulary
                .reasonToSkip(row)
                .or(() -> vocabulary.isEndpoint(row.cell(corner))
                                || demandsIn(row).findAny().isPresent()
                        ? Optional.empty()
                        : Optional.of(Reason.NOTE));
    }
}
