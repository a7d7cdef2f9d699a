package dev.lightloom.inventory.csv;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a workbook's number in full, together with whatever its format adds to its meaning. */
final class NumberFormats {
    /** Spreadsheets show 15 digits, and the rest is the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int MAX_SCALE = 100;
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.");
    private static final Pattern LAYOUT = Pattern.compile("(?i)[_*].|\\[[^\\]<>=]*\\]|general|e[-+]");
    private static final Pattern DATE = Pattern.compile("(?i)[dmyhs]");
    private static final Pattern SCALING_OR_CONDITION = Pattern.compile("[0#?],+(?![0#?,])|\\[");

    private NumberFormats() {}

    /** A date or a percentage comes out as no plain number, so that whoever expects one refuses it. */
    static String write(BigDecimal value, String format) {
        BigDecimal shown = value.round(SHOWN).stripTrailingZeros();
        String number = Math.abs(shown.scale()) > MAX_SCALE ? shown.toString() : shown.toPlainString();
        if (format.isEmpty() || shown.signum() == 0) {
            return number;
        }
        String positive = format.split(";", -1)[0];
        String code = LAYOUT.matcher(LITERAL.matcher(positive).replaceAll("")).replaceAll("");
        if (DATE.matcher(code).find() && !code.contains("0") && !code.contains("#")) {
            return "the date or time " + number;
        }
        if (code.contains("%")) {
            return write(shown.movePointRight(2), "") + "%";
        }
        String unit = LITERAL.matcher(positive)
                .results()
                .map(literal -> literal.group().replaceAll("[^\\p{L}/]", ""))
                .collect(Collectors.joining());
        if (unit.isEmpty()) {
            return number;
        }
        return SCALING_OR_CONDITION.matcher(code).find() ? number + " in the format " + format : number + " " + unit;
    }
}
