package dev.lightloom.render.template.jinja.library;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.None;
import dev.lightloom.render.template.jinja.value.Printing;
import dev.lightloom.render.template.jinja.value.Relations;
import dev.lightloom.render.template.jinja.value.Tuple;
import dev.lightloom.render.template.jinja.value.Values;
import dev.lightloom.support.Json;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * JSON with the spacing, numbers and escapes of Python's {@code json.dumps}.
 *
 * @param indent negative for one line
 */
record JsonText(int indent, boolean sorted) {
    static Object read(String text) {
        try {
            return Values.ofJson(Json.mapper()
                    .readerFor(Object.class)
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readValue(text));
        } catch (JsonProcessingException e) {
            throw new Mistake(Wording.quote(text) + " is not JSON");
        }
    }

    String write(Object value, int depth) {
        if (value instanceof Map<?, ?> map) {
            Stream<Object> keys = Values.items(map).stream();
            return nested(
                    "{",
                    (sorted ? keys.sorted(Relations::order) : keys)
                            .map(key -> quoted(scalar(key)) + ": "
                                    + write(Objects.requireNonNull(map.get(key)), depth + 1)),
                    "}",
                    depth);
        }
        if (value instanceof List || value instanceof Tuple) {
            return nested("[", Values.items(value).stream().map(item -> write(item, depth + 1)), "]", depth);
        }
        return value instanceof CharSequence ? quoted(value.toString()) : scalar(value);
    }

    private String nested(String open, Stream<String> members, String close, int depth) {
        if (indent < 0) {
            return members.collect(Collectors.joining(", ", open, close));
        }
        Values.limitCharacters((long) indent * (depth + 1));
        String margin = "\n" + " ".repeat(indent * depth);
        String body =
                members.map(member -> margin + " ".repeat(indent) + member).collect(Collectors.joining(","));
        return open + body + (body.isEmpty() ? "" : margin) + close;
    }

    private static String scalar(Object value) {
        if (value instanceof CharSequence || value instanceof Boolean) {
            return value.toString();
        }
        return value == None.NONE ? "null" : Printing.repr(value);
    }

    private static String quoted(String text) {
        String named =
                StringUtils.replaceEach(text, new String[] {"\\", "\"", "\n", "\r", "\t", "\b", "\f"}, new String[] {
                    "\\\\", "\\\"", "\\n", "\\r", "\\t", "\\b", "\\f"
                });
        return '"' + escaped(named, "[^ -~]") + '"';
    }

    static String escaped(String text, String characters) {
        return Pattern.compile(characters)
                .matcher(text)
                .replaceAll(match -> match.group()
                        .chars()
                        .mapToObj(unit -> String.format(Locale.ROOT, "\\\\u%04x", unit))
                        .collect(Collectors.joining()));
    }
}
