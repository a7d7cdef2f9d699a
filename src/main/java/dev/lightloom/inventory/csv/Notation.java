package dev.lightloom.inventory.csv;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.binding.Numerals;
import dev.lightloom.inventory.binding.Numerals.DecimalMark;
import dev.lightloom.inventory.binding.Unit;
import dev.lightloom.inventory.csv.Sheet.Cell;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How a table writes its numbers. Those that can mean only one thing settle the others. */
public final class Notation {
    private static final Pattern POINT_FOR_THOUSANDS = Pattern.compile("[1-9][0-9]{0,2}\\.[0-9]{3}");

    private final DecimalMark mark;
    private final boolean mayGroupByPoint;

    public Notation(Sheet sheet, Stream<Cell> numbers) {
        List<DecimalMark> marks = numbers.filter(cell -> !cell.exact())
                .map(cell -> Numerals.markOf(cell.text()))
                .filter(each -> each != DecimalMark.UNKNOWN)
                .distinct()
                .toList();
        mark = marks.size() == 1 ? marks.get(0) : DecimalMark.UNKNOWN;
        mayGroupByPoint = mark == DecimalMark.UNKNOWN && (sheet.separator() == ';' || !marks.isEmpty());
    }

    /** Whether the cell leaves its unit to the table. */
    public static boolean isBare(Cell cell) {
        return !cell.isEmpty()
                && !Character.isLetter(cell.text().charAt(cell.text().length() - 1));
    }

    /** The number in {@code unit}. A bare one is multiplied by {@code factor}. Throws {@link BadInput} if in doubt. */
    public BigDecimal read(Cell cell, Unit unit, BigDecimal factor) {
        String text = cell.text();
        if (mayGroupByPoint
                && !cell.exact()
                && POINT_FOR_THOUSANDS.matcher(text).matches()) {
            throw new BadInput(
                    Code.AMBIGUOUS_NUMBER,
                    "the point in " + quote(text) + " could mark thousands or decimals",
                    "write " + text.replace(".", "") + " or " + text + "0");
        }
        BigDecimal number = Numerals.parse(text, unit, cell.exact() ? DecimalMark.POINT : mark);
        return isBare(cell) ? number.multiply(factor) : number;
    }
}
