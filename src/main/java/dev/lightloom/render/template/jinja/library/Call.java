package dev.lightloom.render.template.jinja.library;

import dev.lightloom.render.template.jinja.value.Arguments;
import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.None;
import dev.lightloom.render.template.jinja.value.Printing;
import dev.lightloom.render.template.jinja.value.Values;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;

/**
 * A value and the arguments that go with it, matched to a signature.
 *
 * @param rest what {@code *args} and {@code **kwargs} take
 */
record Call(Object value, Map<String, Object> parameters, Arguments rest) {
    static Call bind(String signature, Object value, Arguments arguments) {
        List<String> parts = List.of(StringUtils.splitByWholeSeparator(signature, ", "));
        List<String> declared =
                parts.stream().filter(parameter -> !parameter.startsWith("*")).toList();
        List<String> names = declared.stream()
                .map(parameter -> StringUtils.substringBefore(parameter, "="))
                .toList();
        // What follows a star can be given by name only.
        long inOrder = parts.stream()
                .takeWhile(parameter -> !parameter.startsWith("*"))
                .count();
        Arguments given = arguments.naming(names.subList(0, (int) inOrder));
        Map<String, Object> others = new LinkedHashMap<>(given.named());
        Map<String, Object> parameters = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            Object argument = others.remove(names.get(i));
            if (argument == null && !declared.get(i).contains("=")) {
                throw new Mistake("'" + names.get(i) + "' is missing; it takes (" + signature + ")");
            }
            parameters.put(
                    names.get(i),
                    argument != null ? argument : literal(StringUtils.substringAfter(declared.get(i), "=")));
        }
        if (!others.isEmpty() && !signature.contains("**kwargs")) {
            throw new Mistake(
                    "there is no argument '" + others.keySet().iterator().next() + "'; it takes (" + signature + ")");
        }
        if (!given.positional().isEmpty() && !signature.contains("*args")) {
            throw new Mistake("there are too many arguments; it takes (" + signature + ")");
        }
        return new Call(value, parameters, new Arguments(given.positional(), others));
    }

    private static Object literal(String text) {
        return switch (text) {
            case "none" -> None.NONE;
            case "true", "false" -> Boolean.valueOf(text);
            case "0.0" -> 0.0;
            case "e" -> Math.E;
            default -> text.startsWith("'") ? StringUtils.strip(text, "'") : new BigInteger(text);
        };
    }

    /** The value as it would be printed. */
    String str() {
        return Printing.str(value);
    }

    /** The value, which must be text already. */
    String text() {
        return Values.text(value);
    }

    List<Object> items() {
        return Values.items(value);
    }

    Map<Object, Object> mapping() {
        return Values.mapping(value);
    }

    Object get(String name) {
        return Objects.requireNonNull(parameters.get(name));
    }

    boolean has(String name) {
        return get(name) != None.NONE;
    }

    String text(String name) {
        return Values.text(get(name));
    }

    int number(String name) {
        return Values.small(get(name));
    }

    int positive(String name) {
        if (number(name) < 1) {
            throw new Mistake("'" + name + "' must be 1 or more");
        }
        return number(name);
    }

    boolean flag(String name) {
        return Values.truth(get(name));
    }
}
