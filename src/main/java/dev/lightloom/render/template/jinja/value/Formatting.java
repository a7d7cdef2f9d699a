package dev.lightloom.render.template.jinja.value;

import dev.lightloom.inventory.diagnostic.Wording;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Python's two ways to fill values into a pattern: {@code '%04d' % n} and {@code '{:04d}'.format(n)}. */
public final class Formatting {
    private static final Pattern PERCENT =
            Pattern.compile("(?s)%(?:\\(([^()]*)\\))?([-+ #0]*)(\\d{0,6})(?:\\.(\\d{0,3}))?[hlL]?(.?)");
    private static final Pattern BRACES =
            Pattern.compile("\\{\\{|}}|\\{(\\w*)(?:!([rs]))?(?::((?:[^{}]|\\{\\w*})*))?}|[{}]");
    private static final Pattern SPECIFICATION = Pattern.compile(
            "(?s)(?:(.)?([<>^=]))?([-+ ]?)(#?)(0?)(\\d{0,6})([,_]?)(?:\\.(\\d{1,3}))?([sdboxXeEfFgG%]?)");

    private Formatting() {}

    public static String percent(String pattern, Object values) {
        Deque<Object> unused = new ArrayDeque<>(values instanceof Tuple tuple ? tuple.items() : List.of(values));
        String text = PERCENT.matcher(pattern).replaceAll(field -> {
            if (field.group().equals("%%")) {
                return "%";
            }
            Object value = field.group(1) == null
                    ? unused.poll()
                    : Values.mapping(values).get(field.group(1));
            return Matcher.quoteReplacement(percentField(field, present(value, field)));
        });
        if (!unused.isEmpty() && !(values instanceof Map)) {
            throw new Mistake(
                    "the pattern " + Wording.quote(pattern) + " has too few fields such as %s for its values");
        }
        return text;
    }

    private static String percentField(MatchResult field, Object value) {
        String flags = field.group(2);
        String type = field.group(5).replaceAll("[iu]", "d");
        int width = count("0" + field.group(3));
        int precision = field.group(4) == null ? -1 : count("0" + field.group(4));
        String align = flags.contains("-") ? "<" : ">";
        if (type.matches("[src]")) {
            String text = type.equals("r") ? Printing.repr(value) : Printing.str(value);
            return new Field(" ", align, "", false, width, "", type.equals("c") ? -1 : precision, "s")
                    .show(type.equals("c") ? character(value) : text);
        }
        if (!type.matches("[doxXeEfFgG]")) {
            throw new Mistake(
                    "'" + field.group() + "' is not a field; use %s, %d, %x or %f, and %% for a percent sign");
        }
        boolean zeros = flags.contains("0") && !flags.contains("-");
        String sign = flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
        return new Field(zeros ? "0" : " ", zeros ? "=" : align, sign, flags.contains("#"), width, "", precision, type)
                .show(type.equals("d") ? Values.exact(value).toBigInteger() : value);
    }

    private static String character(Object value) {
        int code = Values.small(value);
        if (!Character.isValidCodePoint(code)) {
            throw new Mistake(code + " is not the code of a character");
        }
        return Character.toString(code);
    }

    public static String braces(String pattern, Arguments arguments) {
        return braces(pattern, arguments, new ArrayDeque<>(arguments.positional()));
    }

    private static String braces(String pattern, Arguments arguments, Deque<Object> unused) {
        return BRACES.matcher(pattern).replaceAll(field -> {
            String name = field.group(1);
            if (name == null && field.group().length() == 1) {
                throw new Mistake("cannot read the pattern " + Wording.quote(pattern)
                        + "; a field is {}, {0} or {name}, and a plain brace is doubled");
            }
            if (name == null) {
                return field.group().substring(1);
            }
            Object value = present(name.isEmpty() ? unused.poll() : argument(arguments, name), field);
            if (field.group(2) != null) {
                value = field.group(2).equals("r") ? Printing.repr(value) : Printing.str(value);
            }
            String specification = field.group(3) == null ? "" : braces(field.group(3), arguments, unused);
            return Matcher.quoteReplacement(specified(value, specification));
        });
    }

    private static @Nullable Object argument(Arguments arguments, String name) {
        return name.matches("\\d{1,6}") && count(name) < arguments.positional().size()
                ? arguments.positional().get(count(name))
                : arguments.named().get(name);
    }

    private static String specified(Object value, String specification) {
        if (specification.isEmpty()) {
            return Printing.str(value);
        }
        Matcher parts = SPECIFICATION.matcher(specification);
        if (!parts.matches() || (parts.group(8) != null && parts.group(9).matches("[dboxX]"))) {
            throw new Mistake("cannot read the format '" + specification + "'; examples are 04d, >10, .2f and x");
        }
        boolean zeros = !parts.group(5).isEmpty();
        return new Field(
                        Objects.requireNonNullElse(parts.group(1), zeros ? "0" : " "),
                        Objects.requireNonNullElse(
                                parts.group(2), value instanceof CharSequence ? "<" : zeros ? "=" : ">"),
                        parts.group(3).replace("-", ""),
                        !parts.group(4).isEmpty(),
                        count("0" + parts.group(6)),
                        parts.group(7),
                        parts.group(8) == null ? -1 : count(parts.group(8)),
                        parts.group(9))
                .show(value);
    }

    private static Object present(@Nullable Object value, MatchResult field) {
        if (value == null) {
            throw new Mistake("there is no value for the field '" + field.group() + "'");
        }
        return value;
    }

    private static int count(String digits) {
        return Integer.parseInt(digits);
    }
}
