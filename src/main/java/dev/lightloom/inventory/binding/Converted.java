package dev.lightloom.inventory.binding;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.yaml.Node;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A type that borrows the syntax of another. */
record Converted<T, R>(ValueType<T> syntax, Function<T, R> convert, Function<R, T> revert) implements ValueType<R> {
    @Override
    public @Nullable R read(Node node, String label, Binding binding) {
        T value = syntax.read(node, label, binding);
        try {
            return value == null || (value instanceof Fields fields && !fields.complete())
                    ? null
                    : convert.apply(value);
        } catch (BadInput problem) {
            problem.report(binding.diagnostics(), node.at(), label + ": ");
            return null;
        }
    }

    @Override
    public String write(R value) {
        return syntax.write(revert.apply(value));
    }

    @Override
    public String writeSection(R value) {
        return syntax.writeSection(revert.apply(value));
    }

    @Override
    public String describe() {
        return syntax.describe();
    }

    @Override
    public ObjectNode schema(Names names) {
        return syntax.schema(names);
    }

    @Override
    public boolean isUnset(Node node) {
        return syntax.isUnset(node);
    }

    @Override
    public Optional<Shape> shape() {
        return syntax.shape();
    }
}
