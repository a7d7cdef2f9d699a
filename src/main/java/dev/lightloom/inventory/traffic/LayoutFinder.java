package dev.lightloom.inventory.traffic;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.csv.HeadedRows;
import dev.lightloom.inventory.csv.Sheet;
import dev.lightloom.inventory.csv.Sheet.Cell;
import dev.lightloom.inventory.csv.Sheet.Row;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.diagnostic.Wording;
import java.util.List;
import java.util.Optional;

/** Finds the heading of a sheet, or else its first demand. What might be a heading is never passed over as a title. */
record LayoutFinder(Sheet sheet, Vocabulary vocabulary, Diagnostics diagnostics) {
    private static final int MAX_TITLES = 10_000;
    private static final int MAX_ROWS_TO_HEADING = 20;

    /** Throws {@link BadInput} if the sheet is neither a list nor a matrix. */
    TableShape find() {
        List<Row> rows = sheet.rows();
        Row suspect = null;
        for (int i = 0, titles = 0; i < rows.size() && titles < MAX_TITLES; i++) {
            Row row = rows.get(i);
            if (HeadedRows.isComment(row)) {
                continue;
            }
            boolean matrix = MatrixLayout.isHeading(row, vocabulary);
            if (isListHeading(row, matrix) && !headingFollows(i)) {
                return list(i, ListHeading.of(row));
            }
            if (matrix) {
                return new MatrixLayout(sheet, i, vocabulary, diagnostics);
            }
            if (isDemand(row)) {
                return withoutPlainHeading(i);
            }
            titles++;
            suspect = suspect == null && row.filled().size() > 2 ? row : suspect;
        }
        throw suspect != null
                ? notUnderstood(suspect)
                : new BadInput(
                        Code.SYNTAX,
                        sheet.source().at(0),
                        "this is neither a list nor a matrix of demands",
                        "begin a list with the row 'from,to,gbps', or a matrix with an empty cell and then the names of sites");
    }

    /** Sites may be called A and B, or src and dst. Such a row is a heading only if it has a title for traffic too. */
    private boolean isListHeading(Row row, boolean couldBeMatrix) {
        if (!ListHeading.namesBothEnds(row)) {
            return false;
        }
        if (!couldBeMatrix && row.cells().stream().noneMatch(vocabulary::isEndpoint)) {
            return true;
        }
        return row.cells().stream()
                .filter(cell -> !vocabulary.isEndpoint(cell) && !cell.text().matches("\\P{L}*[0-9].*"))
                .skip(couldBeMatrix ? 1 : 0)
                .map(VolumeTitle::new)
                .anyMatch(title -> title.hasUnit() || title.namesTraffic());
    }

    /** A title such as "Start,May,End,June" names two ends as well. */
    private boolean headingFollows(int index) {
        List<Row> rows = sheet.rows();
        for (Row row : rows.subList(index + 1, Math.min(rows.size(), index + MAX_ROWS_TO_HEADING))) {
            if (!HeadedRows.isComment(row)) {
                if (row.cells().stream().anyMatch(vocabulary::isEndpoint)) {
                    return false;
                }
                if (ListHeading.namesBothEnds(row)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isDemand(Row row) {
        boolean fromKnown = vocabulary.isEndpoint(row.cell(0));
        return (fromKnown && vocabulary.isEndpoint(row.cell(1)))
                || (!row.cell(1).isEmpty()
                        && Vocabulary.isNumber(row.cell(2).text())
                        && (row.cells().size() == 3 || fromKnown));
    }

    /** Looks again at the rows above the first demand, since columns are about to be read by their position. */
    private TableShape withoutPlainHeading(int firstDemand) {
        List<Row> rows = sheet.rows();
        for (int i = 0; i < firstDemand; i++) {
            Row row = rows.get(i);
            if (HeadedRows.isComment(row)) {
                if (row.filled().size() > 2 && isListHeading(row, false) && !isDisabledDemand(row)) {
                    return list(i, ListHeading.of(row));
                }
                continue;
            }
            boolean named = vocabulary.isEndpoint(row.cell(0)) || vocabulary.isEndpoint(row.cell(1));
            if (named && row.cells().size() > 2) {
                return list(i, Optional.empty());
            }
            checkTitle(row);
        }
        return list(firstDemand, Optional.empty());
    }

    private static boolean isDisabledDemand(Row comment) {
        return Vocabulary.isNumber(comment.cell(2).text());
    }

    private void checkTitle(Row row) {
        List<Cell> filled = row.filled();
        if (filled.size() > 2
                || (filled.size() == 2
                        && filled.stream().anyMatch(cell -> End.ofTitle(cell).equals(Optional.of(End.TO))))) {
            throw notUnderstood(row);
        }
        if (filled.size() == 2 && row.cells().size() == 2 && !row.text().matches(".*[0-9:].*")) {
            diagnostics.report(
                    Code.GUESSED_TABLE,
                    row.at(),
                    "this row is taken for a title, and the columns for from, to and traffic",
                    "add the heading 'from,to,gbps'");
        }
    }

    private TableShape list(int start, Optional<ListHeading> heading) {
        return new ListLayout(sheet, start, heading.orElse(null), vocabulary, diagnostics);
    }

    private static BadInput notUnderstood(Row heading) {
        List<End> ends = heading.cells().stream()
                .flatMap(cell -> End.ofTitle(cell).stream())
                .toList();
        String missing = ends.contains(End.FROM) ? "'to'" : ends.contains(End.TO) ? "'from'" : "'from' or 'to'";
        return new BadInput(
                Code.SYNTAX,
                heading.at(),
                "this heading is not understood: no column is called " + missing + " among "
                        + Wording.list(heading.filled().stream()
                                .map(cell -> quote(cell.text()))
                                .toList()),
                "call the columns from, to and gbps; those of a matrix are names of sites or routers");
    }
}
