package dev.lightloom.inventory.binding;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lightloom.inventory.Vars;
import dev.lightloom.inventory.yaml.Node;
import dev.lightloom.inventory.yaml.Quoting;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A mapping of anything, passed on to the user's own templates. */
final class VarsType implements ValueType<Vars.Mapping> {
    @Override
    public Vars.@Nullable Mapping read(Node node, String label, Binding binding) {
        if (convert(node) instanceof Vars.Mapping mapping) {
            return mapping;
        }
        binding.reportWrongType(node, label, this);
        return null;
    }

    private static Vars convert(Node node) {
        if (node instanceof Node.Scalar scalar) {
            // Text that could be nothing but text counts as quoted, so that it can be written back in quotes.
            return new Vars.Scalar(scalar.text(), scalar.quoted() || !Quoting.canBePlain(scalar.text()));
        }
        if (node instanceof Node.Sequence list) {
            return new Vars.Sequence(
                    list.items().stream().map(VarsType::convert).toList());
        }
        SortedMap<String, Vars> entries = new TreeMap<>();
        node.entries().forEach(entry -> entries.put(entry.name(), convert(entry.value())));
        return new Vars.Mapping(Collections.unmodifiableSortedMap(entries));
    }

    @Override
    public String write(Vars.Mapping vars) {
        return written(vars);
    }

    @Override
    public String writeSection(Vars.Mapping vars) {
        return entries(vars).collect(Collectors.joining("\n  ", "\n  ", "\n"));
    }

    private static String written(Vars vars) {
        if (vars instanceof Vars.Scalar scalar) {
            return scalar.quoted() || !Quoting.canBePlain(scalar.text())
                    ? Quoting.quoted(scalar.text())
                    : scalar.text();
        }
        if (vars instanceof Vars.Sequence list) {
            return list.items().stream().map(VarsType::written).collect(Collectors.joining(", ", "[", "]"));
        }
        return entries((Vars.Mapping) vars).collect(Collectors.joining(", ", "{", "}"));
    }

    private static Stream<String> entries(Vars.Mapping vars) {
        return vars.entries().entrySet().stream()
                .map(entry -> Quoting.scalar(entry.getKey()) + ": " + written(entry.getValue()));
    }

    @Override
    public String describe() {
        return "a mapping of any values";
    }

    @Override
    public ObjectNode schema(Names names) {
        return Schemas.ofType("object", "null");
    }
}
