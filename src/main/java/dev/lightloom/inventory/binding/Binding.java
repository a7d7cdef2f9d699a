package dev.lightloom.inventory.binding;

import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.inventory.yaml.Node;

/** What reading a value needs: the names that it may refer to, and where to complain. */
public record Binding(Names names, Diagnostics diagnostics) {
    void reportWrongType(Node node, String label, ValueType<?> expected) {
        String found = node instanceof Node.Scalar scalar
                ? Wording.quote(scalar.text())
                : node instanceof Node.Sequence ? "a list" : "a mapping";
        diagnostics.report(
                Code.WRONG_TYPE,
                node.at(),
                label + " cannot be " + found,
                "write " + expected.describe().replace("`", ""));
    }
}
