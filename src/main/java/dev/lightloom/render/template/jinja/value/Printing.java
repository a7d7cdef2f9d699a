package dev.lightloom.render.template.jinja.value;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Python's {@code str} and {@code repr}. */
public final class Printing {
    /** Python writes a float without an exponent below ten to this power. */
    private static final int PLAIN_DIGITS = 16;

    private static final Pattern ESCAPED = Pattern.compile("[\\\\\\p{C}\\p{Z}&&[^ ]]");

    private Printing() {}

    /** What stands between double braces, where Ansible leaves none out and lists a range. */
    public static String output(Object value) {
        return value == None.NONE ? "" : str(value instanceof View view ? view.items() : value);
    }

    public static String str(Object value) {
        return value instanceof CharSequence ? value.toString() : value.equals(Undefined.BLANK) ? "" : repr(value);
    }

    public static String repr(Object value) {
        if (value instanceof CharSequence) {
            return value instanceof Markup ? "Markup(" + quoted(value.toString()) + ")" : quoted(value.toString());
        }
        if (value instanceof Boolean flag) {
            return flag ? "True" : "False";
        }
        if (value instanceof Number) {
            return value instanceof Double number ? real(number) : value.toString();
        }
        if (value instanceof List<?> list) {
            return "[" + listed(list) + "]";
        }
        if (value instanceof Tuple tuple) {
            return "(" + listed(tuple.items()) + (tuple.items().size() == 1 ? ",)" : ")");
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> repr(entry.getKey()) + ": " + repr(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value == None.NONE) {
            return "None";
        }
        throw value instanceof View view ? view.mistake() : new Mistake("cannot print " + Values.describe(value));
    }

    private static String listed(List<?> items) {
        return items.stream().map(Printing::repr).collect(Collectors.joining(", "));
    }

    private static String real(double number) {
        // Double.toString does not always give the fewest digits before Java 19.
        BigDecimal digits = new BigDecimal(NumberOutput.toString(Math.abs(number), true)).stripTrailingZeros();
        String text = general(digits, PLAIN_DIGITS);
        return (isNegative(number) ? "-" : "") + text + (StringUtils.isNumeric(text) ? ".0" : "");
    }

    static boolean isNegative(double number) {
        return Math.copySign(1, number) < 0;
    }

    /** The digits as they are, with an exponent if the number is tiny or has more whole digits than given. */
    static String general(BigDecimal digits, int wholeDigits) {
        int exponent = exponent(digits);
        return exponent < -4 || exponent >= wholeDigits
                ? scientific(digits, digits.precision() - 1)
                : digits.toPlainString();
    }

    static String scientific(BigDecimal number, int decimals) {
        BigDecimal rounded = number.round(new MathContext(decimals + 1, RoundingMode.HALF_EVEN));
        int exponent = exponent(rounded);
        return rounded.movePointLeft(exponent)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString()
                + String.format(Locale.ROOT, "e%+03d", exponent);
    }

    private static int exponent(BigDecimal number) {
        return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
    }

    private static String quoted(String text) {
        String escaped = ESCAPED.matcher(text)
                .replaceAll(
                        match -> Matcher.quoteReplacement(escape(match.group().codePointAt(0))));
        return text.contains("'") && !text.contains("\"")
                ? '"' + escaped + '"'
                : "'" + escaped.replace("'", "\\'") + "'";
    }

    private static String escape(int character) {
        int named = "\\\n\r\t".indexOf(character);
        if (named >= 0) {
            return "\\" + "\\nrt".charAt(named);
        }
        return String.format(
                Locale.ROOT, character <= 0xff ? "\\x%02x" : character <= 0xffff ? "\\u%04x" : "\\U%08x", character);
    }
}
