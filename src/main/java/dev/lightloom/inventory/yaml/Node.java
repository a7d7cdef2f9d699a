package dev.lightloom.inventory.yaml;

import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.diagnostic.Source;
import java.util.List;
import java.util.Optional;

/** A YAML value. It keeps its source and offset rather than a position, because there can be millions. */
public sealed interface Node {
    Source source();

    int offset();

    default Position at() {
        return source().at(offset());
    }

    /** Whether YAML would call this null. */
    default boolean isNull() {
        return this instanceof Scalar scalar
                && !scalar.quoted()
                && (scalar.text().isEmpty()
                        || scalar.text().equals("~")
                        || scalar.text().equalsIgnoreCase("null"));
    }

    /** The entries of a mapping; none for any other node. */
    default List<Entry> entries() {
        return List.of();
    }

    default Optional<Entry> entry(String key) {
        return entries().stream().filter(entry -> entry.name().equals(key)).findFirst();
    }

    record Scalar(String text, boolean quoted, Source source, int offset) implements Node {}

    record Sequence(List<Node> items, Source source, int offset) implements Node {}

    /** In YAML its keys are distinct. */
    record Mapping(List<Entry> entries, Source source, int offset) implements Node {}

    record Entry(Scalar key, Node value) {
        public String name() {
            return key.text();
        }
    }
}
