package dev.lightloom.inventory.binding;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.inventory.yaml.Node;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A section of named entries of one shape, such as the routers. Reading it only finds the entries: they are bound by
 * {@link #bind}, once the section's defaults are known.
 */
public record Catalog(String noun, ValueType<String> name, Shape entry) implements ValueType<Catalog.Entries> {
    /** The entries as found in an inventory, or as about to be written to one. */
    public record Entries(List<Node.Entry> found, SortedMap<String, Fields> written) {
        public static final Entries NONE = new Entries(List.of(), Collections.emptySortedMap());

        public static <T> Entries of(SortedMap<String, T> things, Function<T, Fields> write) {
            SortedMap<String, Fields> written = new TreeMap<>();
            things.forEach((name, thing) -> written.put(name, write.apply(thing)));
            return new Entries(List.of(), written);
        }
    }

    @Override
    public @Nullable Entries read(Node node, String label, Binding binding) {
        if (node instanceof Node.Mapping
                || (node instanceof Node.Sequence list && list.items().isEmpty())) {
            return new Entries(node.entries(), Collections.emptySortedMap());
        }
        binding.reportWrongType(node, label, this);
        return null;
    }

    /** Builds each entry that has all its required keys. */
    public <T> SortedMap<String, T> bind(
            Entries entries, Fields defaults, Binding binding, BiFunction<String, Fields, T> build) {
        SortedMap<String, T> things = new TreeMap<>();
        for (Node.Entry each : entries.found()) {
            String label = noun + " " + Wording.quote(each.name());
            String checked = name.read(each.key(), noun, binding);
            if (checked != null && !checked.equals(each.name())) {
                binding.diagnostics()
                        .report(Code.BAD_NAME, each.key().at(), label + " has a space at one end", "remove the space");
            }
            Fields fields = entry.readStated(each.value(), label, binding);
            if (fields != null) {
                fields.inherit(defaults);
                entry.reportMissing(fields, defaults, each.key().at(), label, binding);
                if (fields.complete()) {
                    things.put(each.name(), build.apply(each.name(), fields));
                }
            }
        }
        return Collections.unmodifiableSortedMap(things);
    }

    /** The type of this section's defaults: the keys of an entry, none of them required. */
    public ValueType<Fields> defaults() {
        return new Defaults(noun, entry);
    }

    @Override
    public String write(Entries entries) {
        return new MapType<>(name, entry).write(entries.written());
    }

    @Override
    public String writeSection(Entries entries) {
        return new MapType<>(name, entry).writeSection(entries.written());
    }

    @Override
    public String describe() {
        return "a mapping with one `NAME: {...}` for each " + noun;
    }

    /** Requires no key, because the section's defaults may supply it. */
    @Override
    public ObjectNode schema(Names names) {
        return Schemas.ofType("object", "null").set("additionalProperties", entry.schemaOfStated(names));
    }

    @Override
    public Optional<Shape> shape() {
        return Optional.of(entry);
    }

    private record Defaults(String noun, Shape entry) implements ValueType<Fields> {
        @Override
        public @Nullable Fields read(Node node, String label, Binding binding) {
            return entry.readStated(node, "the defaults for " + label, binding);
        }

        @Override
        public String write(Fields fields) {
            return entry.write(fields);
        }

        @Override
        public String describe() {
            return "a mapping with any keys of a " + noun;
        }

        @Override
        public ObjectNode schema(Names names) {
            return entry.schemaOfStated(names);
        }
    }
}
