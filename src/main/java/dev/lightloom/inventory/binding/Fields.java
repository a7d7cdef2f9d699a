package dev.lightloom.inventory.binding;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.yaml.Node;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of one mapping, by key: as read from an inventory, or as about to be written to one. */
public final class Fields {
    private static final Position NOWHERE = new Source("", "").at(0);

    private final Shape shape;
    private final @Nullable Node node;
    private final @Nullable Object[] values;

    Fields(Shape shape, @Nullable Node node) {
        this.shape = shape;
        this.node = node;
        values = new Object[shape.keys().size()];
    }

    /** The value of a key that is required or has a default. */
    public <T> T get(Key<T> key) {
        return requireNonNull(find(key), key.name());
    }

    public <T> T get(Key<T> key, T otherwise) {
        return Objects.requireNonNullElse(find(key), otherwise);
    }

    /** The stated value, or else the default, or else null. */
    @SuppressWarnings("unchecked") // with() stores only a T under a Key<T>.
    public <T> @Nullable T find(Key<T> key) {
        Object value = values[shape.indexOf(key.name())];
        return value == null ? key.fallback() : (T) value;
    }

    /** Whether the key has a valid value of its own. */
    public boolean has(Key<?> key) {
        return values[shape.indexOf(key.name())] != null;
    }

    /** Whether the key was given something, valid or not. */
    public boolean mentions(Key<?> key) {
        return has(key)
                || (node != null
                        && node.entry(key.name())
                                .filter(entry -> !key.type().isUnset(entry.value()))
                                .isPresent());
    }

    /** Whether the key was given something invalid, which has been reported. */
    public boolean rejected(Key<?> key) {
        return mentions(key) && !has(key);
    }

    /** Whether the key is there, or a misspelling of it that has been reported as unknown. */
    public boolean accountsFor(Key<?> key) {
        return mentions(key) || (node != null && shape.isMisspelled(key, node));
    }

    /** Whether every required key has a valid value. */
    public boolean complete() {
        for (Key<?> key : shape.keys()) {
            if (key.required() && !has(key)) {
                return false;
            }
        }
        return true;
    }

    public Position at() {
        return node == null ? NOWHERE : node.at();
    }

    /** Where the key's value stands, or else where the mapping does. */
    public Position at(Key<?> key) {
        return node == null
                ? NOWHERE
                : node.entry(key.name()).map(Node.Entry::value).orElse(node).at();
    }

    /** Sets a value, and returns these same fields. */
    public <T> Fields with(Key<T> key, @Nullable T value) {
        values[shape.indexOf(key.name())] = value;
        return this;
    }

    /** Whether writing these fields would state anything. */
    public boolean statesAnything() {
        return shape.keys().stream().anyMatch(this::departsFromDefault);
    }

    boolean departsFromDefault(Key<?> key) {
        return find(key) instanceof Fields inner ? inner.statesAnything() : !Objects.equals(find(key), key.fallback());
    }

    void inherit(Fields defaults) {
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] == null ? defaults.values[i] : values[i];
        }
    }
}
