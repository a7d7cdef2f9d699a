package dev.lightloom.inventory.traffic;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.csv.HeadedRows;
import dev.lightloom.inventory.csv.HeadedRows.Reason;
import dev.lightloom.inventory.csv.Sheet;
import dev.lightloom.inventory.csv.Sheet.Cell;
import dev.lightloom.inventory.csv.Sheet.Row;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds which way a matrix runs. Its rows are the sources unless its corner says otherwise. */
final class Axes {
    private static final Set<String> DOWN = Set.of("↓", "row", "rows", "down");
    private static final Set<String> ACROSS = Set.of("→", "col", "cols", "column", "columns", "across");
    private static final String FIX =
            "write 'from \\ to' in the corner if each row is a source, or 'to \\ from' if each is a destination";

    private Axes() {}

    /** Throws {@link BadInput} if the table hints at both answers. */
    static End endOfRows(Cell corner, HeadedRows table, Diagnostics diagnostics) {
        List<String> words = corner.words();
        List<End> ends = endsIn(words);
        Optional<End> labelled = labelled(words);
        if (labelled.isPresent()) {
            return labelled.get();
        }
        if (ends.stream().distinct().count() == 2) {
            if (ends.get(0) == End.TO && !corner.text().contains("\\")) {
                diagnostics.report(
                        Code.GUESSED_TABLE,
                        corner.at(),
                        quote(corner.text()) + " is taken to mean that each row is a destination",
                        FIX);
            }
            return ends.get(0);
        }
        Optional<Row> contrary = Stream.of(Reason.TITLE, Reason.COMMENT, Reason.NOTE)
                .flatMap(table::skipped)
                .filter(Axes::makesRowsDestinations)
                .findFirst();
        if (contrary.isPresent() || ends.contains(End.TO)) {
            throw new BadInput(
                    Code.SYNTAX,
                    contrary.map(Row::at).orElse(corner.at()),
                    "it is not clear whether the rows of this matrix are sources or destinations",
                    FIX);
        }
        return End.FROM;
    }

    /** A lone "Source" over the columns says so too. */
    private static boolean makesRowsDestinations(Row note) {
        Cell label = note.filled().get(note.filled().size() - 1);
        return labelled(Sheet.words(note.text())).equals(Optional.of(End.TO))
                || (note.cells().size() > 1 && End.ofTitle(label).equals(Optional.of(End.FROM)));
    }

    /** Reads "from ↓ to →" and "rows: destination", in which each end has its axis. */
    private static Optional<End> labelled(List<String> words) {
        List<End> ends = endsIn(words);
        List<String> axes = words.stream()
                .filter(word -> DOWN.contains(word) || ACROSS.contains(word))
                .toList();
        if (ends.isEmpty() || ends.size() != axes.size()) {
            return Optional.empty();
        }
        return Optional.of(DOWN.contains(axes.get(0)) == (ends.get(0) == End.FROM) ? End.FROM : End.TO);
    }

    private static List<End> endsIn(List<String> words) {
        return words.stream().flatMap(word -> End.ofWord(word).stream()).toList();
    }
}
