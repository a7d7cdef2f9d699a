package dev.lightloom.inventory.binding;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.yaml.Node;
import org.jspecify.annotations.Nullable;

/** A type whose values are single pieces of text. */
public interface ScalarType<T> extends ValueType<T> {
    /** Throws {@link BadInput} if the text is no such value. */
    T parse(String text);

    @Override
    default @Nullable T read(Node node, String label, Binding binding) {
        if (!(node instanceof Node.Scalar scalar)) {
            binding.reportWrongType(node, label, this);
            return null;
        }
        try {
            return parse(scalar.text().strip());
        } catch (BadInput problem) {
            problem.report(binding.diagnostics(), node.at(), label + ": ");
            return null;
        }
    }
}
