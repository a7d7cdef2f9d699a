package dev.lightloom.inventory.traffic;

import dev.lightloom.inventory.csv.HeadedRows;
import dev.lightloom.inventory.csv.Sheet.Cell;
import dev.lightloom.inventory.csv.Sheet.Row;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a table keeps its demands. */
sealed interface TableShape permits ListLayout, MatrixLayout {
    /** One demand as it is written. {@code unit} is empty unless the table has a column of units. */
    record Stated(Cell from, Cell to, Cell volume, Cell unit) {}

    HeadedRows table();

    /** The title over the numbers, if they have one. */
    Optional<VolumeTitle> volumeTitle();

    Stream<Stated> demandsIn(Row row);

    TableReading.Columns columns();

    default Stream<Stated> demands() {
        return table().rows().flatMap(this::demandsIn);
    }
}
