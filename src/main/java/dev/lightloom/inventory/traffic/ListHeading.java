package dev.lightloom.inventory.traffic;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.csv.Sheet.Cell;
import dev.lightloom.inventory.csv.Sheet.Row;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.support.Keyword;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The heading of a list, and the columns that it gives the two ends and the traffic. */
record ListHeading(Row row, int from, int to, int volume) {
    /** Empty unless the row names both ends. Throws {@link BadInput} if it leaves a choice of columns. */
    static Optional<ListHeading> of(Row row) {
        if (!namesBothEnds(row)) {
            return Optional.empty();
        }
        int from = only(row, columnsOf(row, End.FROM), End.FROM);
        int to = only(row, columnsOf(row, End.TO), End.TO);
        List<Integer> volumes = volumeColumns(row, from, to);
        if (volumes.size() != 1) {
            throw new BadInput(
                    Code.SYNTAX,
                    row.at(),
                    "it is not clear which column holds the traffic" + among(row, volumes),
                    "give exactly one column the title 'gbps'");
        }
        VolumeTitle title = new VolumeTitle(row.cell(volumes.get(0)));
        if (title.namesSomethingElse()) {
            throw title.notTraffic();
        }
        return Optional.of(new ListHeading(row, from, to, volumes.get(0)));
    }

    static boolean namesBothEnds(Row row) {
        List<Integer> from = columnsOf(row, End.FROM);
        List<Integer> to = columnsOf(row, End.TO);
        return !from.isEmpty() && !to.isEmpty() && !from.equals(to);
    }

    /** Whether the other row gives the same columns the same meaning, perhaps in other words. */
    boolean isRestatedBy(Row other) {
        return other.cell(volume).title().equals(row.cell(volume).title())
                && columnsOf(other, End.FROM).equals(List.of(from))
                && columnsOf(other, End.TO).equals(List.of(to));
    }

    /** Beside "Destination", a plain "Site" is the other end. */
    private static List<Integer> columnsOf(Row row, End end) {
        int plain = row.column(end.plainTitles());
        if (plain >= 0) {
            return columns(row, cell -> cell.title().equals(row.cell(plain).title()));
        }
        List<Integer> named = columns(row, cell -> End.ofTitle(cell).equals(Optional.of(end)));
        return named.isEmpty() ? columns(row, End::isPlace) : named;
    }

    private static List<Integer> volumeColumns(Row row, int from, int to) {
        List<Integer> others = columns(row, cell -> !cell.isEmpty()).stream()
                .filter(column -> column != from && column != to)
                .toList();
        return Stream.<Predicate<VolumeTitle>>of(
                        VolumeTitle::isPlain,
                        title -> title.hasUnit() && !title.namesSomethingElse(),
                        title -> title.namesTraffic() && !title.namesSomethingElse())
                .map(test -> others.stream()
                        .filter(column -> test.test(new VolumeTitle(row.cell(column))))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(others);
    }

    private static List<Integer> columns(Row row, Predicate<Cell> test) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> test.test(row.cell(column)))
                .boxed()
                .toList();
    }

    private static int only(Row row, List<Integer> columns, End end) {
        if (columns.size() > 1) {
            throw new BadInput(
                    Code.SYNTAX,
                    row.cell(columns.get(1)).at(),
                    "it is not clear which column is " + quote(Keyword.of(end)) + among(row, columns),
                    "give exactly one column the title " + quote(Keyword.of(end)));
        }
        return columns.get(0);
    }

    private static String among(Row row, List<Integer> columns) {
        return columns.isEmpty()
                ? ""
                : ": "
                        + Wording.list(columns.stream()
                                .map(column -> quote(row.cell(column).text()))
                                .toList());
    }
}
