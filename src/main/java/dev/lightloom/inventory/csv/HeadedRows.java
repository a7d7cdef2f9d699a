package dev.lightloom.inventory.csv;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.csv.Sheet.Cell;
import dev.lightloom.inventory.csv.Sheet.Row;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.support.Keyword;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sheet under its heading. Each row is either data or skipped for a reason, and each column is used or named. */
public final class HeadedRows {
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");
    private static final int MAX_LISTED_LINES = 16;

    /** Why a row holds no data. */
    public enum Reason {
        TITLE,
        COMMENT,
        REPEATED_HEADING,
        TOTAL,
        NOTE
    }

    /** The rows that were skipped for one reason. {@code lines} has the first few of them. */
    public record Skipped(Reason reason, int rows, List<Integer> lines) {
        public String text() {
            return Keyword.of(reason).replace('-', ' ') + " at line" + (rows == 1 ? " " : "s ")
                    + Wording.list(lines.stream().map(String::valueOf).toList())
                    + (rows > lines.size() ? " and " + (rows - lines.size()) + " more" : "");
        }
    }

    private final Sheet sheet;
    private final @Nullable Row heading;
    private final BitSet data = new BitSet();
    private final BitSet filledColumns = new BitSet();
    private final Map<Reason, BitSet> skipped = new EnumMap<>(Reason.class);

    /**
     * Sorts the rows.
     *
     * @param start the index of the heading, or of the first row of data if there is no heading
     * @param heading null if the columns have no titles
     * @param width how many cells a row may have
     * @param reasons why a row below the heading holds no data, if it holds none
     * @param problems takes each row that is too wide
     */
    public HeadedRows(
            Sheet sheet,
            int start,
            @Nullable Row heading,
            int width,
            Function<Row, Optional<Reason>> reasons,
            Consumer<BadInput> problems) {
        this.sheet = sheet;
        this.heading = heading;
        List<Row> rows = sheet.rows();
        for (int i = 0; i < start; i++) {
            skip(i, isComment(rows.get(i)) ? Reason.COMMENT : Reason.TITLE);
        }
        for (int i = heading == null ? start : start + 1; i < rows.size(); i++) {
            Row row = rows.get(i);
            Optional<Reason> reason = repeatsHeading(row) ? Optional.of(Reason.REPEATED_HEADING) : reasons.apply(row);
            if (reason.isPresent()) {
                skip(i, reason.get());
            } else if (row.cells().size() > width) {
                problems.accept(tooWide(row, width));
            } else {
                data.set(i);
                for (int column = 0; column < row.cells().size(); column++) {
                    if (!row.cell(column).isEmpty()) {
                        filledColumns.set(column);
                    }
                }
            }
        }
    }

    /** A lone # is the title of a column of row numbers, and #N/A is a formula that failed. */
    public static boolean isComment(Row row) {
        String first = row.cell(0).text();
        return first.startsWith("#")
                && (first.length() > 1 || row.cells().size() == 1)
                && !SPREADSHEET_ERROR.matcher(first).matches();
    }

    public Sheet sheet() {
        return sheet;
    }

    public Stream<Row> rows() {
        return data.stream().mapToObj(sheet.rows()::get);
    }

    public int rowCount() {
        return data.cardinality();
    }

    public Stream<Row> skipped(Reason reason) {
        return skipped.getOrDefault(reason, new BitSet()).stream().mapToObj(sheet.rows()::get);
    }

    public List<Skipped> skipped() {
        List<Skipped> all = new ArrayList<>();
        skipped.forEach((reason, rows) -> all.add(new Skipped(
                reason,
                rows.cardinality(),
                skipped(reason)
                        .limit(MAX_LISTED_LINES)
                        .map(row -> row.at().line())
                        .toList())));
        return all;
    }

    /** Whether there are rows of data both above and below this one. */
    public boolean surrounds(Row row) {
        return !data.isEmpty()
                && offsetOf(data.nextSetBit(0)) < row.at().offset()
                && row.at().offset() < offsetOf(data.length() - 1);
    }

    /** The columns in which some row of data has anything. */
    public IntStream filledColumns() {
        return filledColumns.stream();
    }

    /** The column's title, or its number if it has none. */
    public String nameOf(int column) {
        return heading == null || heading.cell(column).isEmpty()
                ? "column " + sheet.numberOf(column)
                : heading.cell(column).text();
    }

    private int offsetOf(int row) {
        return sheet.rows().get(row).at().offset();
    }

    private void skip(int row, Reason reason) {
        skipped.computeIfAbsent(reason, unused -> new BitSet()).set(row);
    }

    /** Joined files and printed pages repeat it. */
    private boolean repeatsHeading(Row row) {
        if (heading == null || row.cells().size() != heading.cells().size()) {
            return false;
        }
        List<Cell> titles = heading.cells();
        return IntStream.range(0, titles.size())
                .allMatch(i -> titles.get(i).text().equalsIgnoreCase(row.cell(i).text()));
    }

    private BadInput tooWide(Row row, int width) {
        return new BadInput(
                Code.SYNTAX,
                row.cell(width).at(),
                "this row has " + row.cells().size() + " cells, but there are " + width + " columns",
                (heading == null ? "add a heading such as " + quote("from,to,gbps,note") : "give each column a title")
                        + ", or quote cells that hold the separator, such as numbers with a comma");
    }
}
