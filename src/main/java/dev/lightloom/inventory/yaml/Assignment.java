package dev.lightloom.inventory.yaml;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.inventory.yaml.Node.Entry;
import dev.lightloom.inventory.yaml.Node.Mapping;
import dev.lightloom.inventory.yaml.Node.Scalar;
import dev.lightloom.inventory.yaml.Node.Sequence;
import dev.lightloom.support.UsageException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One {@code --set path.to.key=value}. The value is YAML, and a number in the path picks an item of a list. */
public final class Assignment {
    private final Source source;
    private final String path;
    private final Node value;

    /** Throws {@link UsageException} if the text is no assignment. */
    public Assignment(String text, Diagnostics diagnostics) {
        source = new Source("--set", text);
        int equals = source.text().indexOf('=');
        path = source.text().substring(0, Math.max(0, equals)).strip();
        if (path.split("\\.", -1).length > Limits.MAX_DEPTH
                || Stream.of(path.split("\\.", -1)).anyMatch(String::isEmpty)) {
            throw misuse("write it as KEY=VALUE, such as design.seed=3");
        }
        // Blanking the path keeps the offsets of the value.
        Source blanked =
                new Source("--set", " ".repeat(equals + 1) + source.text().substring(equals + 1));
        try {
            List<Node> documents = new Composer(blanked, new Limits(), diagnostics).documents();
            value = documents.isEmpty() ? new Scalar("", false, source, equals + 1) : moved(documents.get(0));
        } catch (BadInput problem) {
            throw misuse(problem.getMessage());
        }
    }

    /** The tree with this value set. Nodes are shared through aliases, so those on the path are copied. */
    public Node applyTo(Node root) {
        return set(root, 0);
    }

    private Node set(Node node, int from) {
        if (from > path.length()) {
            return value;
        }
        String step = step(node, path.substring(from));
        int next = from + step.length() + 1;
        if (node instanceof Sequence list) {
            int index = step.matches("[0-9]{1,9}") ? Integer.parseInt(step) : -1;
            if (index < 0 || index >= list.items().size()) {
                throw misuse(Wording.quote(step) + " is not an index into a list of "
                        + list.items().size() + "; the first is 0");
            }
            List<Node> items = new ArrayList<>(list.items());
            items.set(index, set(items.get(index), next));
            return new Sequence(items, node.source(), node.offset());
        }
        if (node instanceof Scalar && !node.isNull()) {
            throw misuse("the value at " + node.at() + " has no keys");
        }
        Entry old = node.entry(step)
                .orElseGet(
                        () -> new Entry(new Scalar(step, false, source, from), new Mapping(List.of(), source, from)));
        List<Entry> entries = new ArrayList<>(node.entries());
        entries.removeIf(entry -> entry.name().equals(step));
        entries.add(new Entry(old.key(), set(old.value(), next)));
        return new Mapping(entries, node.source(), node.offset());
    }

    /** Names may hold dots, so the longest existing key wins. */
    private static String step(Node node, String rest) {
        return node.entries().stream()
                .map(Entry::name)
                .filter(name -> (rest + ".").startsWith(name + "."))
                .max(Comparator.comparingInt(String::length))
                .orElse(rest.split("\\.", -1)[0]);
    }

    private Node moved(Node node) {
        if (node instanceof Scalar scalar) {
            return new Scalar(scalar.text(), scalar.quoted(), source, node.offset());
        }
        if (node instanceof Sequence list) {
            return new Sequence(list.items().stream().map(this::moved).toList(), source, node.offset());
        }
        return new Mapping(
                node.entries().stream()
                        .map(entry -> new Entry((Scalar) moved(entry.key()), moved(entry.value())))
                        .toList(),
                source,
                node.offset());
    }

    private UsageException misuse(@Nullable String reason) {
        return new UsageException("--set " + Wording.quote(source.text()) + ": " + reason);
    }
}
