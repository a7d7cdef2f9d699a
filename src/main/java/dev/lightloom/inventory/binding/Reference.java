package dev.lightloom.inventory.binding;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.inventory.yaml.Node;
import dev.lightloom.inventory.yaml.Quoting;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The name of something that is defined elsewhere. Platforms may be written in any case. */
record Reference(Names.Kind kind) implements ValueType<String> {
    @Override
    public @Nullable String read(Node node, String label, Binding binding) {
        if (!(node instanceof Node.Scalar scalar)) {
            binding.reportWrongType(node, label, this);
            return null;
        }
        Set<String> known = binding.names().of(kind);
        String name =
                known.contains(scalar.text()) ? scalar.text() : scalar.text().strip();
        if (known.contains(name)) {
            return name;
        }
        Optional<String> platform = kind.isPlatform()
                ? known.stream().filter(name::equalsIgnoreCase).findFirst()
                : Optional.empty();
        if (platform.isEmpty() && binding.names().noteMiss(kind)) {
            binding.diagnostics()
                    .report(
                            Code.UNKNOWN_REFERENCE,
                            node.at(),
                            label + ": there is no " + kind.noun + " " + Wording.quote(name),
                            () -> advice(name, binding.names()));
        }
        return platform.orElse(null);
    }

    private String advice(String name, Names names) {
        Set<String> known = names.of(kind);
        if (kind.isPlatform()) {
            return Wording.nearest(name, known)
                            .map(near -> "did you mean " + Wording.quote(near) + "? ")
                            .orElse("") + "use one of: " + Wording.list(known);
        }
        if (known.isEmpty()) {
            return "define it under '" + kind.section + "'";
        }
        String mistaken = Stream.of(Names.Kind.SITE, Names.Kind.ROUTER, Names.Kind.FIBER, Names.Kind.LINK)
                .filter(other -> names.of(other).contains(name))
                .map(other -> "that is a " + other.noun + "; ")
                .findFirst()
                .orElse("");
        return mistaken + Wording.choices(name, known);
    }

    @Override
    public boolean isUnset(Node node) {
        return NameType.isBlank(node);
    }

    @Override
    public String write(String value) {
        return Quoting.scalar(value);
    }

    @Override
    public String describe() {
        return "the name of a " + kind.noun;
    }

    @Override
    public ObjectNode schema(Names names) {
        return kind.isPlatform() ? Schemas.oneOf(names.of(kind)) : Schemas.text();
    }
}
