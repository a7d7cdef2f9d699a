package dev.lightloom.inventory.binding;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people write them: with units, thousands separators or a decimal comma. */
public final class Numerals {
    /** The mark that a file is known to put before decimals. */
    public enum DecimalMark {
        /** Not known: 1.200 has decimals, and 1,200 is refused. */
        UNKNOWN,
        POINT,
        COMMA
    }

    private static final int MAX_LENGTH = 400;
    private static final Pattern WRITTEN = Pattern.compile(
            "([-+\u2212]?)([.,]?[0-9](?:[0-9.,]|[_'\u2019\\h](?=[0-9]{3}(?![0-9])))*+)([eE][-+]?[0-9]{1,3})?\\h*+([^0-9]*)");
    private static final Pattern THOUSANDS_BY_COMMA = Pattern.compile("[1-9][0-9]{0,2}(,[0-9]{3})+(\\.[0-9]*)?");
    private static final Pattern THOUSANDS_BY_POINT = Pattern.compile("[1-9][0-9]{0,2}(\\.[0-9]{3})+(,[0-9]*)?");
    private static final Pattern SIMPLE = Pattern.compile("[0-9]*[.,]?[0-9]*");

    private Numerals() {}

    /** The number in the given unit. Throws {@link BadInput} if the text is no such number, or could be two. */
    public static BigDecimal parse(String text, Unit unit, DecimalMark mark) {
        if (mark != DecimalMark.COMMA && isPlain(text)) {
            return new BigDecimal(text);
        }
        Matcher parts = WRITTEN.matcher(text);
        if (text.length() > MAX_LENGTH || !parts.matches()) {
            throw notANumber(text);
        }
        BigDecimal factor = unit.factor(parts.group(4))
                .orElseThrow(() -> new BadInput(
                        Code.BAD_VALUE,
                        quote(text) + " has the unit " + quote(parts.group(4)) + ", which does not fit here",
                        unit.symbol().isEmpty() ? "write the number alone" : "write a number of " + unit.symbol()));
        String digits = withPoint(parts.group(2).replaceAll("[^0-9.,]", ""), mark, text);
        BigDecimal size = new BigDecimal(digits + Objects.requireNonNullElse(parts.group(3), "")).multiply(factor);
        return parts.group(1).isEmpty() || parts.group(1).equals("+") ? size : size.negate();
    }

    /** The decimal mark that this number proves its file to use. */
    public static DecimalMark markOf(String text) {
        Matcher parts = WRITTEN.matcher(text);
        if (text.length() > MAX_LENGTH || !parts.matches()) {
            return DecimalMark.UNKNOWN;
        }
        String digits = parts.group(2);
        long marks = digits.chars().filter(c -> c == '.' || c == ',').count();
        if (marks == 0 || (marks == 1 && couldBeThousands(digits))) {
            return DecimalMark.UNKNOWN;
        }
        if (marks > 1) {
            return THOUSANDS_BY_COMMA.matcher(digits).matches()
                    ? DecimalMark.POINT
                    : THOUSANDS_BY_POINT.matcher(digits).matches() ? DecimalMark.COMMA : DecimalMark.UNKNOWN;
        }
        return digits.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
    }

    /** The shortest text that reads back as exactly this number. */
    public static String write(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static boolean couldBeThousands(String digits) {
        return THOUSANDS_BY_COMMA.matcher(digits).matches()
                || THOUSANDS_BY_POINT.matcher(digits).matches();
    }

    private static String withPoint(String digits, DecimalMark fileMark, String text) {
        DecimalMark own = markOf(digits);
        DecimalMark mark = own == DecimalMark.UNKNOWN ? fileMark : own;
        if (THOUSANDS_BY_COMMA.matcher(digits).matches() && mark != DecimalMark.COMMA) {
            if (mark == DecimalMark.UNKNOWN) {
                throw new BadInput(
                        Code.AMBIGUOUS_NUMBER,
                        "the comma in " + quote(text) + " could mark thousands or decimals",
                        "write " + digits.replace(",", "") + " or " + digits.replace(',', '.') + "0");
            }
            return digits.replace(",", "");
        }
        if (THOUSANDS_BY_POINT.matcher(digits).matches() && mark == DecimalMark.COMMA) {
            return digits.replace(".", "").replace(',', '.');
        }
        if (!SIMPLE.matcher(digits).matches()) {
            throw notANumber(text);
        }
        return digits.replace(',', '.');
    }

    private static boolean isPlain(String text) {
        int point = text.indexOf('.');
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return text.length() > (point < 0 ? 0 : 1) && text.length() <= MAX_LENGTH;
    }

    private static BadInput notANumber(String text) {
        return new BadInput(Code.BAD_VALUE, quote(text) + " is not a number", "write a number such as 100 or 2.5");
    }
}
