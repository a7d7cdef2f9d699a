package dev.lightloom.render.template.jinja.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/**
 * How one value of a pattern is laid out, in the terms of Python's format specification.
 *
 * @param sign what stands before a number that is not negative
 * @param prefixed whether the base is shown, as in 0x1f
 * @param precision negative if not given
 */
record Field(
        String fill,
        String align,
        String sign,
        boolean prefixed,
        int width,
        String grouping,
        int precision,
        String type) {
    private static final int DEFAULT_PRECISION = 6;

    String show(Object value) {
        if (type.equals("s") || (type.isEmpty() && value instanceof CharSequence)) {
            if (prefixed || !sign.isEmpty() || !grouping.isEmpty() || align.equals("=")) {
                throw Values.expected("a number for this format", value, "; add '| int' or '| float'");
            }
            return padded("", precision < 0 ? Values.text(value) : Text.start(Values.text(value), precision));
        }
        String lead = Printing.isNegative(Values.real(value)) ? "-" : sign;
        boolean whole = type.matches("[dboxX]") || (type.isEmpty() && Values.isWhole(value) && precision < 0);
        String digits = whole ? wholeDigits(Values.whole(value).abs()) : realDigits(Math.abs(Values.real(value)));
        if (prefixed && type.matches("[boxX]")) {
            lead += "0" + type;
        }
        return padded(lead, grouped(StringUtils.isAllUpperCase(type) ? digits.toUpperCase(Locale.ROOT) : digits));
    }

    private String wholeDigits(BigInteger number) {
        int base =
                switch (type) {
                    case "b" -> 2;
                    case "o" -> 8;
                    case "x", "X" -> 16;
                    default -> 10;
                };
        return StringUtils.leftPad(number.toString(base), precision, '0');
    }

    private String realDigits(double number) {
        if (prefixed || (type.isEmpty() && precision >= 0)) {
            throw new Mistake("format a fraction without '#' and with a type, as in .2f");
        }
        int places = precision < 0 ? DEFAULT_PRECISION : precision;
        int significant = Math.max(1, places);
        BigDecimal exact = new BigDecimal(type.equals("%") ? Values.finite(number * 100) : number);
        return switch (type) {
            case "f", "F" -> exact.setScale(places, RoundingMode.HALF_EVEN).toPlainString();
            case "%" -> exact.setScale(places, RoundingMode.HALF_EVEN).toPlainString() + "%";
            case "e", "E" -> Printing.scientific(exact, places);
            case "g", "G" ->
                Printing.general(
                        exact.round(new MathContext(significant, RoundingMode.HALF_EVEN))
                                .stripTrailingZeros(),
                        significant);
            default -> Printing.repr(number);
        };
    }

    private String grouped(String digits) {
        if (grouping.isEmpty()) {
            return digits;
        }
        if (type.matches("[boxX]") || (fill.equals("0") && align.equals("="))) {
            throw new Mistake("'" + grouping + "' groups only decimal digits without leading zeros; leave it out");
        }
        String whole = digits.split("\\D", 2)[0];
        return whole.replaceAll("\\B(?=(\\d{3})+$)", grouping) + digits.substring(whole.length());
    }

    private String padded(String lead, String body) {
        int room = Math.max(0, width - lead.length() - body.codePointCount(0, body.length()));
        return switch (align) {
            case "<" -> lead + body + fill.repeat(room);
            case "^" -> fill.repeat(room / 2) + lead + body + fill.repeat(room - room / 2);
            case "=" -> lead + fill.repeat(room) + body;
            default -> fill.repeat(room) + lead + body;
        };
    }
}
