package dev.lightloom.render.template.jinja.value;

import java.util.List;

/** Python's tuple. */
public record Tuple(List<Object> items, List<String> fieldNames) {
    public Tuple(List<Object> items) {
        this(items, List.of());
    }

    /** A mapping's pair. Jinja2 gives its parts no names, but released templates may use these. */
    public static Tuple entry(Object key, Object value) {
        return new Tuple(List.of(key, value), List.of("key", "value"));
    }
}
