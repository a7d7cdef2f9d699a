package dev.lightloom.inventory.binding;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;

/**
 * Text that {@code parser} makes sense of.
 *
 * @param choices the values that an editor should offer; none if any text might do
 */
record Words<T>(String describe, List<String> choices, Function<String, T> parser, Function<T, String> writer)
        implements ScalarType<T> {
    @Override
    public T parse(String text) {
        return parser.apply(text);
    }

    @Override
    public String write(T value) {
        return writer.apply(value);
    }

    @Override
    public ObjectNode schema(Names names) {
        if (choices.contains("true")) {
            return Schemas.ofType("boolean");
        }
        return choices.isEmpty() ? Schemas.text() : Schemas.oneOf(choices);
    }
}
