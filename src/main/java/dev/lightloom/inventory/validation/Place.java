package dev.lightloom.inventory.validation;

import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.yaml.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A spot in the inventory's text, reached by keys. Where a key was never written, its nearest parent stands in. */
final class Place {
    private final @Nullable Node node;
    private final Position at;
    private final Position keyAt;
    private final Diagnostics diagnostics;
    private @Nullable Map<String, Place> children;

    Place(@Nullable Node node, Position keyAt, Diagnostics diagnostics) {
        this.node = node;
        this.at = node == null || node instanceof Node.Mapping || node.isNull() ? keyAt : node.at();
        this.keyAt = keyAt;
        this.diagnostics = diagnostics;
    }

    /** The value under this key of a mapping, or the item of a list that has this text. */
    Place child(String key) {
        if (children == null) {
            children = new HashMap<>();
            for (Node.Entry entry : node == null ? List.<Node.Entry>of() : node.entries()) {
                children.put(entry.name(), new Place(entry.value(), entry.key().at(), diagnostics));
            }
            for (Node item : node instanceof Node.Sequence list ? list.items() : List.<Node>of()) {
                if (item instanceof Node.Scalar scalar) {
                    children.put(scalar.text(), new Place(item, item.at(), diagnostics));
                }
            }
        }
        return Objects.requireNonNullElseGet(children.get(key), () -> new Place(null, at, diagnostics));
    }

    Place item(int index) {
        return node instanceof Node.Sequence list && index < list.items().size()
                ? new Place(list.items().get(index), list.items().get(index).at(), diagnostics)
                : this;
    }

    /** The key that this value stands under. */
    Place key() {
        return new Place(null, keyAt, diagnostics);
    }

    boolean isStated() {
        return node != null && !node.isNull();
    }

    int entryCount() {
        return node == null ? 0 : node.entries().size();
    }

    void report(Code code, String message, String fix) {
        diagnostics.report(code, at, message, fix);
    }

    @Override
    public String toString() {
        return at.toString();
    }
}
