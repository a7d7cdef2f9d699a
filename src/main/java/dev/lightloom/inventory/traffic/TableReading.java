package dev.lightloom.inventory.traffic;

import dev.lightloom.inventory.csv.HeadedRows;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.support.Figures;
import dev.lightloom.support.Keyword;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a table of demands was read, for its author to check.
 *
 * @param unit that of numbers which have none of their own
 * @param unitStated false if the table names no unit, so that Gb/s was assumed
 * @param rows those that hold data
 * @param totalGbps of all {@code demands}, before {@code traffic.scale}
 */
public record TableReading(
        String file,
        Columns columns,
        String unit,
        boolean unitStated,
        int rows,
        int demands,
        double totalGbps,
        List<HeadedRows.Skipped> skippedRows,
        List<String> otherSheets) {
    public enum Form {
        LIST,
        MATRIX
    }

    /** The titles of a list's columns. In a matrix, {@code from} and {@code to} are "rows" and "columns". */
    public record Columns(
            Form form,
            String from,
            String to,
            @Nullable String traffic,
            @Nullable String unit,
            List<String> unused) {}

    public String text() {
        String unitText = unit + (unitStated ? "" : " (assumed)");
        return Wording.printable(file) + ": a " + Keyword.of(columns.form()) + " of " + Figures.count(rows, "row")
                + ", with " + Figures.count(demands, "demand") + " and " + Figures.rounded(totalGbps, 9)
                + " Gb/s in total\n"
                + line(
                        "columns",
                        columns.traffic() == null
                                ? "from the " + columns.from() + " to the " + columns.to()
                                : "from = " + columns.from() + ", to = " + columns.to() + ", traffic = "
                                        + columns.traffic())
                + line("unit", columns.unit() == null ? unitText : "each row's own, under " + columns.unit())
                + line("unused columns", Wording.list(columns.unused()))
                + line(
                        "skipped rows",
                        skippedRows.stream().map(HeadedRows.Skipped::text).collect(Collectors.joining("; ")))
                + line("unread sheets", Wording.list(otherSheets));
    }

    private static String line(String label, String text) {
        return text.isEmpty() ? "" : "  " + label + ": " + Wording.printable(text) + "\n";
    }
}
