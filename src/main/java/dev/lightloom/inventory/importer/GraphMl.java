package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns GraphML into the tree that the same graph has in GML. */
final class GraphMl {
    /** What an element of the kind {@code domain} has unless it says otherwise. */
    private record Default(String domain, Node.Entry entry) {}

    private final Notes notes;
    private final ImportLimits limits = new ImportLimits();
    private final Map<String, String> keyNames = new HashMap<>();
    private final List<Default> defaults = new ArrayList<>();
    private final List<Node.Entry> flat = new ArrayList<>();

    private GraphMl(Notes notes) {
        this.notes = notes;
    }

    static Node graph(Node root, Notes notes) {
        GraphMl graphMl = new GraphMl(notes);
        NodeValues.children(root, "key").forEach(graphMl::declare);
        NodeValues.children(root, "graph").forEach(graphMl::addGraph);
        return new Node.Mapping(graphMl.flat, root.source(), 0);
    }

    private void declare(Node key) {
        String id = NodeValues.text(key, "id").orElse("");
        String name = NodeValues.text(key, "attr.name").orElse(id);
        keyNames.put(id, name);
        NodeValues.child(key, "default")
                .ifPresent(value ->
                        defaults.add(new Default(NodeValues.text(key, "for").orElse("all"), entry(name, value))));
    }

    /** A graph inside a node adds to the outer one. */
    private void addGraph(Node graph) {
        String directed =
                String.valueOf(NodeValues.text(graph, "edgedefault").orElse("").equals("directed"));
        flat.add(entry("directed", scalar(directed, graph)));
        flat.addAll(data(graph, "graph"));
        for (Node.Entry child : graph.entries()) {
            switch (child.name()) {
                case "node" -> add(child, "id");
                case "edge" -> add(child, "source", "target", "directed");
                case "hyperedge" -> notes.leftOut("hyperedges");
                default -> {}
            }
        }
    }

    private void add(Node.Entry element, String... attributes) {
        Node node = element.value();
        List<Node.Entry> entries = new ArrayList<>();
        for (String name : attributes) {
            node.entry(name).ifPresent(entries::add);
        }
        entries.addAll(data(node, element.name()));
        flat.add(new Node.Entry(element.key(), new Node.Mapping(entries, node.source(), node.offset())));
        NodeValues.children(node, "graph").forEach(this::addGraph);
    }

    private List<Node.Entry> data(Node element, String domain) {
        List<Node.Entry> entries = new ArrayList<>();
        Set<String> stated = new HashSet<>();
        for (Node data : NodeValues.children(element, "data")) {
            String key = NodeValues.text(data, "key").orElse("");
            Node.Entry entry = entry(keyNames.getOrDefault(key, key), scalar(textIn(data), data));
            entries.add(entry);
            stated.add(entry.name());
        }
        for (Default fallback : defaults) {
            limits.countValue(0, element.at());
            if ((fallback.domain().equals(domain) || fallback.domain().equals("all"))
                    && !stated.contains(fallback.entry().name())) {
                entries.add(fallback.entry());
            }
        }
        return entries;
    }

    /** Drawing programs wrap a label in elements of their own. */
    private static String textIn(Node element) {
        StringBuilder text =
                new StringBuilder(NodeValues.text(element, XmlTree.TEXT).orElse(""));
        element.entries().stream()
                .filter(child -> child.value() instanceof Node.Mapping)
                .forEach(child -> text.append(textIn(child.value())));
        return text.toString();
    }

    private static Node.Entry entry(String name, Node value) {
        return new Node.Entry(scalar(name, value), value);
    }

    private static Node.Scalar scalar(String text, Node place) {
        return new Node.Scalar(text, true, place.source(), place.offset());
    }
}
