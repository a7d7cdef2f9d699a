package dev.lightloom.inventory.traffic;

import dev.lightloom.inventory.csv.HeadedRows;
import dev.lightloom.inventory.csv.HeadedRows.Reason;
import dev.lightloom.inventory.csv.Sheet.Cell;
import dev.lightloom.inventory.csv.Sheet.Row;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells the names of sites and routers from the other things that a table of demands holds. */
final class Vocabulary {
    private static final Pattern NUMBER = Pattern.compile("[-+.,]?[0-9][^-/]*(/s)?");
    private static final Pattern TOTAL = Pattern.compile("(grand |sub ?)?totals?:?|sum:?");

    private final Set<String> endpoints;
    private final Map<String, List<String>> byLowerCase;

    Vocabulary(Set<String> endpoints) {
        this.endpoints = endpoints;
        byLowerCase = endpoints.stream().collect(Collectors.groupingBy(name -> name.toLowerCase(Locale.ROOT)));
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    boolean isEndpoint(Cell cell) {
        return isEndpoint(cell.text());
    }

    boolean isEndpoint(String text) {
        return endpoints.contains(nameIn(text));
    }

    /** Spreadsheets like capitals, so case is ignored unless it tells two names apart. */
    String nameIn(String text) {
        List<String> alike = endpoints.contains(text)
                ? List.of()
                : byLowerCase.getOrDefault(text.toLowerCase(Locale.ROOT), List.of());
        return alike.size() == 1 ? alike.get(0) : text;
    }

    boolean isTotal(Cell cell) {
        return !isEndpoint(cell) && TOTAL.matcher(cell.title()).matches();
    }

    /** Why a row holds no demand, in a table of either layout. */
    Optional<Reason> reasonToSkip(Row row) {
        if (isEndpoint(row.cell(0))) {
            return Optional.empty();
        }
        if (HeadedRows.isComment(row)) {
            return Optional.of(Reason.COMMENT);
        }
        if (isTotal(row.cell(0))) {
            return Optional.of(Reason.TOTAL);
        }
        boolean prose = row.cells().stream().noneMatch(cell -> isEndpoint(cell) || isNumber(cell.text()));
        return prose && !UnitMention.in(row.text()).isEmpty() ? Optional.of(Reason.NOTE) : Optional.empty();
    }
}
