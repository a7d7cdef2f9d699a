package dev.lightloom.render.template.jinja;

import dev.lightloom.render.template.jinja.value.Arguments;
import dev.lightloom.render.template.jinja.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The arguments of a call as they are written. */
record ArgumentList(List<Argument> arguments) {
    static final ArgumentList EMPTY = new ArgumentList(List.of());

    /** The label is a name, {@code *} or {@code **} for a list or mapping to spread, or else empty. */
    record Argument(String label, Expression value) {}

    Arguments evaluate(Scope scope) {
        List<Object> positional = new ArrayList<>();
        Map<String, Object> named = new LinkedHashMap<>();
        for (Argument argument : arguments) {
            Object value = argument.value().evaluate(scope);
            switch (argument.label()) {
                case "" -> positional.add(value);
                case "*" -> positional.addAll(Values.items(value));
                case "**" -> Values.mapping(value).forEach((key, each) -> named.put(Values.text(key), each));
                default -> named.put(argument.label(), value);
            }
        }
        return new Arguments(positional, named);
    }
}
