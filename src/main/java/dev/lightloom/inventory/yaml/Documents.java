package dev.lightloom.inventory.yaml;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.yaml.Node.Entry;
import dev.lightloom.inventory.yaml.Node.Mapping;
import dev.lightloom.inventory.yaml.Node.Scalar;
import dev.lightloom.inventory.yaml.Node.Sequence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Joins YAML documents into one tree. A section may be spread over documents, but each entry stands in one. */
public final class Documents {
    private final Diagnostics diagnostics;
    private final Limits limits = new Limits();
    private final List<Node> roots = new ArrayList<>();

    public Documents(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Adds every document of a text. False if it cannot be read, which has then been reported. */
    public boolean add(Source source) {
        try {
            for (Node root : new Composer(source, limits, diagnostics).documents()) {
                if (root instanceof Mapping) {
                    roots.add(root);
                } else if (!root.isNull()) {
                    throw new BadInput(
                            Code.WRONG_TYPE,
                            root.at(),
                            "an inventory is a mapping of sections, such as 'sites:' and 'fibers:'",
                            "put this under its section; 'lightloom import' converts other formats");
                }
            }
            return true;
        } catch (BadInput problem) {
            problem.report(diagnostics, source.at(0), "");
            return false;
        }
    }

    /** The joined tree, which stands at {@code start}. Sections named {@code x-...} only hold anchors, and are dropped. */
    public Node joined(Position start) {
        List<Entry> sections = roots.stream()
                .flatMap(root -> root.entries().stream())
                .filter(section -> !section.name().startsWith("x-"))
                .toList();
        return new Mapping(byName(sections).stream().map(this::joinSection).toList(), start.source(), start.offset());
    }

    private Entry joinSection(List<Entry> all) {
        List<Entry> parts = all.stream().filter(part -> !part.value().isNull()).toList();
        if (parts.size() < 2) {
            return parts.isEmpty() ? all.get(0) : parts.get(0);
        }
        Entry first = parts.get(0);
        Node value = first.value();
        if (parts.stream().allMatch(part -> part.value() instanceof Sequence)) {
            List<Node> items = parts.stream()
                    .flatMap(part -> ((Sequence) part.value()).items().stream())
                    .toList();
            return new Entry(first.key(), new Sequence(items, value.source(), value.offset()));
        }
        if (parts.stream().allMatch(part -> part.value() instanceof Mapping)) {
            List<Entry> entries = parts.stream()
                    .flatMap(part -> part.value().entries().stream())
                    .toList();
            return new Entry(
                    first.key(),
                    new Mapping(byName(entries).stream().map(this::only).toList(), value.source(), value.offset()));
        }
        // Every file may begin with the same format and name.
        boolean agree = parts.stream()
                .allMatch(part -> part.value() instanceof Scalar a
                        && value instanceof Scalar b
                        && a.text().equals(b.text()));
        return agree ? first : only(parts);
    }

    private Entry only(List<Entry> namesakes) {
        namesakes.stream()
                .skip(1)
                .forEach(other -> MappingBuilder.reportDuplicate(namesakes.get(0), other, diagnostics));
        return namesakes.get(0);
    }

    private static Collection<List<Entry>> byName(List<Entry> entries) {
        return entries.stream()
                .collect(Collectors.groupingBy(Entry::name, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
