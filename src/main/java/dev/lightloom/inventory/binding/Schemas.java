package dev.lightloom.inventory.binding;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.stream.Stream;

/** Fragments of JSON Schema. Only {@code schema} loads this class, which keeps Jackson out of validation. */
final class Schemas {
    private Schemas() {}

    static ObjectNode ofType(String... types) {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        Stream.of(types).forEach(schema.putArray("type")::add);
        return schema;
    }

    /** An editor's YAML reader takes a name such as 010 or NO for something else. */
    static ObjectNode text() {
        return ofType("string", "number", "boolean", "null");
    }

    static ObjectNode oneOf(Collection<String> words) {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        words.forEach(schema.putArray("enum")::add);
        return schema;
    }

    static ObjectNode either(ObjectNode first, ObjectNode second) {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        schema.putArray("anyOf").add(first).add(second);
        return schema;
    }
}
