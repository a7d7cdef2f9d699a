package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.Coordinates;
import dev.lightloom.inventory.binding.Unit;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.inventory.importer.Topology.Edge;
import dev.lightloom.inventory.importer.Topology.Flow;
import dev.lightloom.inventory.importer.Topology.Vertex;
import dev.lightloom.inventory.yaml.Node;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a graph of nodes and edges with attributes, which is what GML, GraphML and node-link JSON all hold. */
final class GraphReader {
    private static final String[] LENGTH = {"length_km", "dist", "distance", "length", "km"};
    private static final Set<String> NODE_KEYS =
            Set.of("id", "label", "name", "latitude", "lat", "longitude", "lon", "lng", "long", "pos", "hyperedge");

    private GraphReader() {}

    static Topology read(String format, Node graph, Notes notes) {
        List<Node> nodes = Values.items(graph, "node", "nodes");
        List<Vertex> vertices = IntStream.range(0, nodes.size())
                .mapToObj(index -> vertex(nodes.get(index), index, notes))
                .toList();
        List<Edge> edges = Values.items(graph, "edge", "edges", "links").stream()
                .map(edge -> edge(edge, notes))
                .toList();
        boolean directed = Values.flag(graph, "directed");
        return new Topology(
                format, vertices, edges, directed, new Topology.Flows(flows(graph), directed, null), List.of());
    }

    private static Vertex vertex(Node node, int index, Notes notes) {
        noteUnused(node, NODE_KEYS, "node attributes", notes);
        // Early node-link files refer to nodes by their place in the list.
        String id = Values.text(node, "id").orElse(String.valueOf(index));
        List<Node> position = Values.items(node, "pos");
        Coordinates coordinates = Values.coordinates(node)
                .orElseGet(() -> position.size() == 2 && position.stream().noneMatch(Node::isNull)
                        ? new Coordinates(
                                Values.number(position.get(1), Unit.DEGREES),
                                Values.number(position.get(0), Unit.DEGREES))
                        : null);
        return new Vertex(
                id,
                Values.text(node, "label", "name").orElse(id),
                coordinates,
                Values.flag(node, "hyperedge"),
                node.at());
    }

    private static Edge edge(Node edge, Notes notes) {
        Optional<String> lengthKey = Stream.of(LENGTH)
                .filter(key -> Values.text(edge, key).isPresent())
                .findFirst();
        lengthKey
                .filter(key -> !key.endsWith("km"))
                .ifPresent(key -> notes.guessed("the edge attribute " + Wording.quote(key) + " is a length in km"));
        noteUnused(edge, Set.of("source", "target", lengthKey.orElse("")), "edge attributes", notes);
        return new Edge(
                "",
                Values.required(edge, "edge", "source"),
                Values.required(edge, "edge", "target"),
                lengthKey.flatMap(key -> Values.number(edge, Unit.KM, key)).orElse(null),
                edge.at());
    }

    /** TopoHub keeps demands as a mapping from source to target to volume. */
    private static List<Flow> flows(Node graph) {
        Optional<Node> demands = Values.child(graph, "graph")
                .flatMap(attributes -> Values.child(attributes, "demands"))
                .or(() -> Values.child(graph, "demands"));
        if (demands.orElse(graph) instanceof Node.Sequence list) {
            return list.items().stream()
                    .map(flow -> new Flow(
                            Values.required(flow, "demand", "source", "from"),
                            Values.required(flow, "demand", "target", "to"),
                            Values.number(
                                    Values.child(flow, "value", "demand", "gbps")
                                            .orElse(flow),
                                    Unit.NONE),
                            flow.at()))
                    .toList();
        }
        return demands.stream()
                .flatMap(rows -> rows.entries().stream())
                .flatMap(row -> row.value().entries().stream()
                        .map(cell -> new Flow(
                                row.name(),
                                cell.name(),
                                Values.number(cell.value(), Unit.NONE),
                                cell.key().at())))
                .toList();
    }

    private static void noteUnused(Node node, Set<String> used, String what, Notes notes) {
        node.entries().stream()
                .filter(entry -> !entry.value().isNull())
                .map(Node.Entry::name)
                .filter(key -> !used.contains(key.toLowerCase(Locale.ROOT)))
                .forEach(key -> notes.leftOut(what, key));
    }
}
