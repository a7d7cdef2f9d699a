package dev.lightloom.inventory.binding;

import static dev.lightloom.inventory.diagnostic.Wording.quote;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.inventory.yaml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A mapping with a fixed set of keys. The keys are declared on it once, as constants, in the order of the manual. */
public final class Shape implements ValueType<Fields> {
    private final List<Key<?>> keys = new ArrayList<>();
    private final Map<String, Integer> indexes = new LinkedHashMap<>();

    public <T> Key<T> required(String name, ValueType<T> type, String doc) {
        return add(new Key<>(name, type, true, null, doc));
    }

    /** A key whose absence means something that {@code doc} explains. */
    public <T> Key<T> optional(String name, ValueType<T> type, String doc) {
        return add(new Key<>(name, type, false, null, doc));
    }

    public <T> Key<T> optional(String name, ValueType<T> type, T fallback, String doc) {
        return add(new Key<>(name, type, false, fallback, doc));
    }

    /** A nested mapping whose keys all have defaults. */
    public Key<Fields> section(String name, Shape shape, String doc) {
        return optional(name, shape, shape.fields(), doc);
    }

    private <T> Key<T> add(Key<T> key) {
        indexes.put(key.name(), keys.size());
        keys.add(key);
        return key;
    }

    public List<Key<?>> keys() {
        return keys;
    }

    int indexOf(String name) {
        return requireNonNull(indexes.get(name), name);
    }

    /** Fields in which nothing is set yet. */
    public Fields fields() {
        return new Fields(this, null);
    }

    @Override
    public @Nullable Fields read(Node node, String label, Binding binding) {
        Fields fields = readStated(node, label, binding);
        if (fields != null && !fields.complete()) {
            reportMissing(fields, fields(), node.at(), label, binding);
        }
        return fields;
    }

    /** Reads the keys that are there, without asking for those that are required. */
    @Nullable
    Fields readStated(Node node, String label, Binding binding) {
        if (!(node instanceof Node.Mapping) && !node.isNull()) {
            binding.reportWrongType(node, label, this);
            return null;
        }
        Fields fields = new Fields(this, node);
        for (Node.Entry entry : node.entries()) {
            Integer index = indexes.get(entry.name());
            if (index == null) {
                binding.diagnostics()
                        .report(
                                Code.UNKNOWN_KEY,
                                entry.key().at(),
                                "unknown key " + quote(entry.name()) + " in " + label,
                                () -> advice(entry));
            } else {
                bind(keys.get(index), entry.value(), fields, binding);
            }
        }
        return fields;
    }

    private static <T> void bind(Key<T> key, Node value, Fields fields, Binding binding) {
        if (!key.type().isUnset(value)) {
            fields.with(key, key.type().read(value, key.name(), binding));
        }
    }

    private String advice(Node.Entry unknown) {
        if (unknown.name().contains(":")) {
            return "put a space after the colon";
        }
        boolean strayText = unknown.value() instanceof Node.Scalar value
                && value.text().isEmpty()
                && !value.source().text().startsWith(":", value.offset() - 1);
        return strayText
                ? "inside { }, quote text that holds a comma, and give every key a value"
                : Wording.choices(unknown.name(), indexes.keySet());
    }

    void reportMissing(Fields fields, Fields defaults, Position at, String label, Binding binding) {
        for (Key<?> key : keys) {
            if (key.required() && !fields.accountsFor(key) && !defaults.accountsFor(key)) {
                binding.diagnostics()
                        .report(
                                Code.MISSING_KEY,
                                at,
                                label + " has no " + quote(key.name()),
                                "add " + quote(key.name()) + ": "
                                        + key.type().describe().replace("`", ""));
            }
        }
    }

    boolean isMisspelled(Key<?> key, Node node) {
        return node.entries().stream()
                .map(Node.Entry::name)
                .anyMatch(name -> !indexes.containsKey(name)
                        && Wording.nearest(name, indexes.keySet()).equals(Optional.of(key.name())));
    }

    @Override
    public String write(Fields fields) {
        return stated(fields).map(key -> written(key, fields)).collect(Collectors.joining(", ", "{", "}"));
    }

    @Override
    public String writeSection(Fields fields) {
        return stated(fields).map(key -> "  " + written(key, fields) + "\n").collect(Collectors.joining("", "\n", ""));
    }

    /** The fields as a whole file, with a blank line before each section. */
    public String writeDocument(Fields fields) {
        return stated(fields).map(key -> writtenSection(key, fields)).collect(Collectors.joining());
    }

    private Stream<Key<?>> stated(Fields fields) {
        return keys.stream().filter(fields::departsFromDefault);
    }

    private static <T> String written(Key<T> key, Fields fields) {
        return key.name() + ": " + key.type().write(fields.get(key));
    }

    private static <T> String writtenSection(Key<T> key, Fields fields) {
        String body = key.type().writeSection(fields.get(key));
        return (body.startsWith("\n") ? "\n" : "") + key.name() + ":" + body;
    }

    @Override
    public String describe() {
        return "a mapping such as `{"
                + keys.stream()
                        .filter(Key::required)
                        .findFirst()
                        .orElse(keys.get(0))
                        .name() + ": ...}`";
    }

    @Override
    public ObjectNode schema(Names names) {
        ObjectNode schema = schemaOfStated(names);
        keys.stream()
                .filter(Key::required)
                .forEach(key -> schema.withArrayProperty("required").add(key.name()));
        return schema;
    }

    ObjectNode schemaOfStated(Names names) {
        ObjectNode schema = Schemas.ofType("object", "null").put("additionalProperties", false);
        for (Key<?> key : keys) {
            String doc = key.doc()
                    + key.writtenDefault()
                            .map(text -> " Default: " + text + ".")
                            .orElse("");
            schema.withObjectProperty("properties")
                    .set(key.name(), key.type().schema(names).put("description", doc));
        }
        return schema;
    }

    @Override
    public Optional<Shape> shape() {
        return Optional.of(this);
    }
}
