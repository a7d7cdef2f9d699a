package dev.lightloom.render.template.jinja.value;

import java.util.Map;
import java.util.Optional;

/** Variables that outlive the loop in which they are set. Two are equal only if they are the same. */
public final class Namespace implements Attributes {
    private final Map<Object, Object> values;

    public Namespace(Map<Object, Object> values) {
        this.values = values;
    }

    public void set(String name, Object value) {
        values.put(name, value);
    }

    @Override
    public Optional<Object> attribute(String name) {
        return Optional.ofNullable(values.get(name));
    }
}
