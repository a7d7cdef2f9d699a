package dev.lightloom.render.template.jinja.value;

import java.util.List;

/** Python's tuple. */
public record Tuple(List<Object> items, List<String> fieldNames) {
    public Tuple(List<Object> items) {
        this(items, List.of());
    }

    public static Tuple pair(Object first, Object second) {
        return new Tuple(List.of(first, second));
    }
}
