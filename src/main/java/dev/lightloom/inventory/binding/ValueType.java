package dev.lightloom.inventory.binding;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lightloom.inventory.yaml.Node;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A kind of value that a key can take. */
public interface ValueType<T> {
    /** The value, or null once the reason has been reported. Messages call it {@code label}. */
    @Nullable
    T read(Node node, String label, Binding binding);

    /** The value as YAML on one line. */
    String write(T value);

    /** What follows a top-level key's colon: collections take a line for each member. */
    default String writeSection(T value) {
        return " " + write(value) + "\n";
    }

    /** A phrase such as "a number from 0 to 1". */
    String describe();

    ObjectNode schema(Names names);

    /** Whether the node leaves the key unset. */
    default boolean isUnset(Node node) {
        return node.isNull();
    }

    /** The keys inside such a value, if it has any. */
    default Optional<Shape> shape() {
        return Optional.empty();
    }

    /** The same syntax for another Java type. {@code convert} may refuse a value by throwing {@link BadInput}. */
    default <R> ValueType<R> map(Function<T, R> convert, Function<R, T> revert) {
        return new Converted<>(this, convert, revert);
    }

    /** This type without the values for which {@code check} throws {@link BadInput}. */
    default ValueType<T> checked(Consumer<T> check) {
        return map(
                value -> {
                    check.accept(value);
                    return value;
                },
                value -> value);
    }
}
