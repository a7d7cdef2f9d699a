package dev.lightloom.render.template.jinja.library;

import dev.lightloom.render.template.jinja.value.Arguments;
import dev.lightloom.render.template.jinja.value.Arithmetic;
import dev.lightloom.render.template.jinja.value.Markup;
import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.Printing;
import dev.lightloom.render.template.jinja.value.Text;
import dev.lightloom.render.template.jinja.value.Tuple;
import dev.lightloom.render.template.jinja.value.Values;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Filters that lay text out. */
final class TextFilters {
    private static final Pattern TITLE_WORD = Pattern.compile("[^-({\\[<" + Text.WHITESPACE + "]+");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_]+");

    private TextFilters() {}

    static void addTo(Library filters) {
        filters.add("string", Call::str);
        filters.add("upper", editing(call -> call.str().toUpperCase(Locale.ROOT)));
        filters.add("lower", editing(call -> call.str().toLowerCase(Locale.ROOT)));
        filters.add("capitalize", editing(call -> TextMethods.capitalize(call.str())));
        filters.add("trim(chars=none)", editing(call -> StringUtils.strip(call.str(), TextMethods.stripped(call))));
        filters.add("center(width=80)", editing(call -> TextMethods.centered(call.str(), call, " ")));
        filters.add("indent(width=4, first=false, blank=false)", editing(TextFilters::indent));
        filters.add("truncate(length=255, killwords=false, end='...', leeway=5)", editing(TextFilters::truncate));
        filters.add(
                "title",
                call -> TITLE_WORD
                        .matcher(call.str())
                        .replaceAll(word -> Matcher.quoteReplacement(TextMethods.capitalize(word.group()))));
        filters.add(
                "wordcount",
                call -> Values.of(WORD.matcher(call.str()).results().count()));
        filters.add(
                "wordwrap(width=79, break_long_words=true, wrapstring=none, break_on_hyphens=true)", TextFilters::wrap);
        filters.add("replace(old, new, count=none)", TextFilters::replace);
        filters.add("split(*args, **kwargs)", call -> Members.call(call.text(), "split", call.rest()));
        filters.add("format(*args, **kwargs)", TextFilters::format);
    }

    private static Function<Call, Object> editing(Function<Call, String> edit) {
        return call -> Markup.like(call.value(), edit.apply(call));
    }

    private static String replace(Call call) {
        int count = call.has("count") ? call.number("count") : -1;
        return String.join(
                Printing.str(call.get("new")), TextMethods.pieces(call.str(), Printing.str(call.get("old")), count));
    }

    private static Object format(Call call) {
        Arguments values = call.rest();
        if (!values.named().isEmpty() && !values.positional().isEmpty()) {
            throw new Mistake("give the values either all by name or all in order");
        }
        return Arithmetic.apply(
                Markup.like(call.value(), call.str()),
                "%",
                values.named().isEmpty() ? new Tuple(values.positional()) : values.named());
    }

    private static String indent(Call call) {
        String margin = call.get("width") instanceof String text
                ? text
                : Printing.str(Arithmetic.apply(" ", "*", call.get("width")));
        List<String> lines = Text.lines(call.text() + "\n");
        StringBuilder text = new StringBuilder(call.flag("first") ? margin : "").append(lines.get(0));
        for (String line : lines.subList(1, lines.size())) {
            text.append('\n')
                    .append(line.isEmpty() && !call.flag("blank") ? "" : margin)
                    .append(line);
        }
        return text.toString();
    }

    private static String truncate(Call call) {
        String end = call.text("end");
        int kept = call.number("length") - Text.length(end);
        if (kept < 0 || call.number("leeway") < 0) {
            throw new Mistake("'length' must leave room for 'end', and 'leeway' cannot be negative");
        }
        if (Text.length(call.text()) <= call.number("length") + call.number("leeway")) {
            return call.text();
        }
        String start = Text.start(call.text(), kept);
        return (call.flag("killwords") ? start : StringUtils.substringBeforeLast(start, " "))
                + (call.value() instanceof Markup ? Markup.escape(end) : end);
    }

    private static String wrap(Call call) {
        String separator = call.has("wrapstring") ? call.text("wrapstring") : "\n";
        WordWrap wrap =
                new WordWrap(call.positive("width"), call.flag("break_long_words"), call.flag("break_on_hyphens"));
        return Text.lines(call.text()).stream()
                .map(line -> String.join(separator, wrap.lines(line)))
                .collect(Collectors.joining(separator));
    }
}
