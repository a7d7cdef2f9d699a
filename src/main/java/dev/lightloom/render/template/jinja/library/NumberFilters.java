package dev.lightloom.render.template.jinja.library;

import dev.lightloom.render.template.jinja.value.Arithmetic;
import dev.lightloom.render.template.jinja.value.Formatting;
import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.Text;
import dev.lightloom.render.template.jinja.value.Undefined;
import dev.lightloom.render.template.jinja.value.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.util.FastMath;

/** Filters that read, round and show numbers. */
final class NumberFilters {
    private static final Pattern REAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(inf|infinity|nan)");
    private static final Map<Integer, String> BASE_PREFIXES = Map.of(2, "0b", 8, "0o", 16, "0x");
    private static final int MAX_PLACES = 300;

    private NumberFilters() {}

    static void addTo(Library filters) {
        filters.add("int(default=0, base=10)", NumberFilters::toWhole);
        filters.add(
                "float(default=0.0)",
                call -> toReal(call.value()).<Object>map(real -> real).orElse(call.get("default")));
        filters.add(
                "abs",
                call -> Values.isWhole(call.value())
                        ? Values.whole(call.value()).abs()
                        : (Object) Math.abs(Values.real(call.value())));
        filters.add("round(precision=0, method='common')", NumberFilters::round);
        filters.add("log(base=e)", NumberFilters::logarithm);
        filters.add("root(base=2)", NumberFilters::root);
        filters.add("filesizeformat(binary=false)", NumberFilters::fileSize);
    }

    static Object number(Call call) {
        return Values.isWhole(call.value()) ? Values.whole(call.value()) : (Object) Values.real(call.value());
    }

    private static Object toWhole(Call call) {
        if (Values.isNumber(call.value())) {
            return Values.exact(call.value()).toBigInteger();
        }
        int base = call.number("base");
        if (base < Character.MIN_RADIX || base > Character.MAX_RADIX) {
            throw new Mistake("'base' must be 2 to 36");
        }
        if (call.value() instanceof CharSequence) {
            String digits =
                    trimmed(call.value()).replaceFirst("(?i)^([-+]?)" + BASE_PREFIXES.getOrDefault(base, ""), "$1");
            if (digits.matches("[-+]?[^-+]+")
                    && digits.chars().allMatch(c -> c == '-' || c == '+' || Character.digit(c, base) >= 0)) {
                return new BigInteger(digits, base);
            }
        }
        return toReal(call.value())
                .<Object>map(real -> Values.exact(real).toBigInteger())
                .orElse(call.get("default"));
    }

    private static Optional<Double> toReal(Object value) {
        if (value instanceof Undefined undefined) {
            throw undefined.mistake();
        }
        if (!(value instanceof CharSequence)) {
            return Values.isNumber(value) ? Optional.of(Values.real(value)) : Optional.empty();
        }
        String text = trimmed(value);
        if (NOT_FINITE.matcher(text).matches()) {
            throw new Mistake("'" + text + "' is not a finite number");
        }
        return REAL.matcher(text).matches() ? Optional.of(Values.finite(Double.parseDouble(text))) : Optional.empty();
    }

    /** Python allows white space around a number, and underscores between its digits. */
    private static String trimmed(Object text) {
        return StringUtils.strip(text.toString(), Text.WHITESPACE).replaceAll("(?<=\\p{XDigit})_(?=\\p{XDigit})", "");
    }

    private static Object round(Call call) {
        int places = call.number("precision");
        if (Math.abs(places) > MAX_PLACES) {
            throw new Mistake("'precision' is too large");
        }
        Object number = number(call);
        if (call.text("method").equals("common")) {
            BigDecimal rounded = Values.exact(number).setScale(places, RoundingMode.HALF_EVEN);
            return number instanceof Double real
                    ? (Object) Math.copySign(rounded.doubleValue(), real)
                    : rounded.toBigInteger();
        }
        RoundingMode mode =
                switch (call.text("method")) {
                    case "ceil" -> RoundingMode.CEILING;
                    case "floor" -> RoundingMode.FLOOR;
                    default -> throw new Mistake("'method' must be common, ceil or floor");
                };
        Object scale = Arithmetic.apply(BigInteger.TEN, "**", Values.of(places));
        return Arithmetic.apply(
                Values.exact(Arithmetic.apply(number, "*", scale))
                        .setScale(0, mode)
                        .toBigInteger(),
                "/",
                scale);
    }

    private static Object logarithm(Call call) {
        double number = Values.real(call.value());
        double base = Values.real(call.get("base"));
        return Values.finite(
                base == 10 ? StrictMath.log10(number) : FastMath.log(number) / Values.finite(FastMath.log(base)));
    }

    private static Object root(Call call) {
        double number = Values.real(call.value());
        double degree = Values.real(call.get("base"));
        return Values.finite(degree == 2 ? Math.sqrt(number) : FastMath.pow(number, Values.finite(1 / degree)));
    }

    private static String fileSize(Call call) {
        double bytes = toReal(call.value()).orElseGet(() -> Values.real(call.value()));
        int base = call.flag("binary") ? 1024 : 1000;
        if (bytes < base) {
            return Values.exact(bytes).toBigInteger() + (bytes == 1 ? " Byte" : " Bytes");
        }
        String prefixes = call.flag("binary") ? "KMGTPEZY" : "kMGTPEZY";
        int step = 0;
        while (step < prefixes.length() - 1 && bytes >= StrictMath.pow(base, step + 2)) {
            step++;
        }
        return Formatting.percent("%.1f ", base * bytes / StrictMath.pow(base, step + 2))
                + prefixes.charAt(step)
                + (call.flag("binary") ? "iB" : "B");
    }
}
