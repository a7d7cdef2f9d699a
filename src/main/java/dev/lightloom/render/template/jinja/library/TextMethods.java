package dev.lightloom.render.template.jinja.library;

import dev.lightloom.render.template.jinja.value.Formatting;
import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.Text;
import dev.lightloom.render.template.jinja.value.Tuple;
import dev.lightloom.render.template.jinja.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The methods of Python's {@code str}. */
final class TextMethods {
    private static final Pattern WORD = Pattern.compile("[\\p{IsLowercase}\\p{IsUppercase}\\p{Lt}]+");

    private TextMethods() {}

    static void addTo(Library methods) {
        methods.add("upper", call -> call.text().toUpperCase(Locale.ROOT));
        methods.add("lower", call -> call.text().toLowerCase(Locale.ROOT));
        methods.add("capitalize", call -> capitalize(call.text()));
        methods.add("title", call -> WORD.matcher(call.text()).replaceAll(word -> capitalize(word.group())));
        methods.add("strip(chars=none)", call -> StringUtils.strip(call.text(), stripped(call)));
        methods.add("lstrip(chars=none)", call -> StringUtils.stripStart(call.text(), stripped(call)));
        methods.add("rstrip(chars=none)", call -> StringUtils.stripEnd(call.text(), stripped(call)));
        methods.add("startswith(prefix)", call -> affixes(call.get("prefix")).anyMatch(call.text()::startsWith));
        methods.add("endswith(suffix)", call -> affixes(call.get("suffix")).anyMatch(call.text()::endsWith));
        methods.add("find(sub)", call -> position(call.text(), call.text().indexOf(call.text("sub"))));
        methods.add("rfind(sub)", call -> position(call.text(), call.text().lastIndexOf(call.text("sub"))));
        methods.add(
                "count(sub)",
                call -> Values.of(pieces(call.text(), call.text("sub"), -1).size() - 1));
        methods.add("isdigit", call -> call.text().matches("[\\p{Nd}²³¹⁰⁴-⁹₀-₉]+"));
        methods.add("isalpha", call -> call.text().matches("\\p{L}+"));
        methods.add("isalnum", call -> call.text().matches("[\\p{L}\\p{N}]+"));
        methods.add("islower", call -> isLower(call.text()));
        methods.add("isupper", call -> isUpper(call.text()));
        methods.add(
                "replace(old, new, count=-1)",
                call -> String.join(call.text("new"), pieces(call.text(), call.text("old"), call.number("count"))));
        methods.add("split(sep=none, maxsplit=-1)", call -> Values.newList(split(call, UnaryOperator.identity())));
        methods.add(
                "rsplit(sep=none, maxsplit=-1)",
                call -> ListFilters.reversed(split(call, StringUtils::reverse).toList()));
        methods.add("splitlines", call -> new ArrayList<>(Text.lines(call.text())));
        methods.add(
                "join(iterable)",
                call -> Values.items(call.get("iterable")).stream()
                        .map(Values::text)
                        .collect(Collectors.joining(call.text())));
        methods.add("format(*args, **kwargs)", call -> Formatting.braces(call.text(), call.rest()));
        methods.add("zfill(width)", TextMethods::zeroFilled);
        methods.add(
                "ljust(width, fillchar=' ')", call -> call.text() + fill(call).repeat(room(call.text(), call)));
        methods.add("rjust(width, fillchar=' ')", call -> fill(call).repeat(room(call.text(), call)) + call.text());
        methods.add("center(width, fillchar=' ')", call -> centered(call.text(), call, fill(call)));
    }

    static String capitalize(String text) {
        String first = Text.start(text, 1);
        return first.toUpperCase(Locale.ROOT) + text.substring(first.length()).toLowerCase(Locale.ROOT);
    }

    static boolean isLower(String text) {
        return text.codePoints().anyMatch(Character::isLowerCase)
                && text.codePoints().noneMatch(Character::isUpperCase);
    }

    static boolean isUpper(String text) {
        return text.codePoints().anyMatch(Character::isUpperCase)
                && text.codePoints().noneMatch(Character::isLowerCase);
    }

    static String stripped(Call call) {
        return call.has("chars") ? call.text("chars") : Text.WHITESPACE;
    }

    /** The text cut at so many separators, or at all of them if the count is negative. */
    static List<String> pieces(String text, String separator, int cuts) {
        List<String> pieces = new ArrayList<>();
        Matcher found = Pattern.compile(separator.isEmpty() ? "(?![\\x{DC00}-\\x{DFFF}])" : Pattern.quote(separator))
                .matcher(text);
        int from = 0;
        while (pieces.size() != cuts && found.find()) {
            pieces.add(text.substring(from, found.start()));
            from = found.end();
        }
        pieces.add(text.substring(from));
        return pieces;
    }

    /** Splitting from the right is splitting the mirrored text. */
    private static Stream<String> split(Call call, UnaryOperator<String> mirror) {
        String text = mirror.apply(call.text());
        int cuts = call.number("maxsplit");
        if (!call.has("sep")) {
            return Stream.of(StringUtils.stripStart(text, Text.WHITESPACE)
                            .split("[" + Text.WHITESPACE + "]+", cuts < 0 ? -1 : cuts + 1))
                    .filter(word -> !word.isEmpty())
                    .map(mirror);
        }
        if (call.text("sep").isEmpty()) {
            throw new Mistake("the separator is empty; for single characters write '| list'");
        }
        return pieces(text, mirror.apply(call.text("sep")), cuts).stream().map(mirror);
    }

    static String centered(String text, Call call, String fill) {
        int room = room(text, call);
        // Python puts an odd character on the left if the width is odd too.
        int left = room / 2 + (room & call.number("width") & 1);
        return fill.repeat(left) + text + fill.repeat(room - left);
    }

    private static String zeroFilled(Call call) {
        String digits = call.text().replaceFirst("^[-+]", "");
        return call.text().substring(0, call.text().length() - digits.length())
                + "0".repeat(room(call.text(), call))
                + digits;
    }

    private static int room(String text, Call call) {
        Values.limitCharacters(call.number("width"));
        return Math.max(0, call.number("width") - Text.length(text));
    }

    private static String fill(Call call) {
        if (Text.length(call.text("fillchar")) != 1) {
            throw new Mistake("the fill must be one character");
        }
        return call.text("fillchar");
    }

    private static Stream<String> affixes(Object value) {
        return (value instanceof Tuple tuple ? tuple.items().stream() : Stream.of(value)).map(Values::text);
    }

    private static Object position(String text, int index) {
        return Values.of(index < 0 ? -1 : text.codePointCount(0, index));
    }
}
