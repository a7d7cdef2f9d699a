package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.Coordinates;
import dev.lightloom.inventory.binding.Unit;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.inventory.importer.Topology.Edge;
import dev.lightloom.inventory.importer.Topology.Vertex;
import dev.lightloom.inventory.yaml.Node;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads a graph of nodes and edges with attributes, which is what GML, GraphML and node-link JSON all hold. */
final class GraphReader {
    private static final String[] LENGTH_UNIT = {"length_unit", "length_units", "distance_unit", "dist_unit"};
    private static final Set<String> NODE_KEYS =
            Set.of("id", "label", "name", "latitude", "lat", "longitude", "lon", "lng", "long", "pos", "hyperedge");

    private final Notes notes;
    private final boolean directed;
    private final Optional<Node> lengthUnit;
    private final Map<String, Optional<LengthTitle>> lengthTitles = new HashMap<>();

    private GraphReader(Node graph, Notes notes) {
        this.notes = notes;
        directed = NodeValues.flag(graph, "directed");
        lengthUnit = NodeValues.attribute(graph, LENGTH_UNIT)
                .or(() -> NodeValues.attribute(graph, "unit", "units").filter(GraphReader::isLengthUnit));
    }

    static Topology read(String format, Node graph, Notes notes) {
        List<Node> nodes = NodeValues.items(graph, "node", "nodes");
        List<Node> edges = NodeValues.items(graph, "edge", "edges", "links");
        ImportLimits.checkCount(nodes.size(), ImportLimits.MAX_ELEMENTS, "nodes", graph.at());
        ImportLimits.checkCount(edges.size(), ImportLimits.MAX_ELEMENTS, "edges", graph.at());
        GraphReader reader = new GraphReader(graph, notes);
        return new Topology(
                format,
                IntStream.range(0, nodes.size())
                        .mapToObj(index -> reader.vertex(nodes.get(index), index))
                        .toList(),
                edges.stream().map(reader::edge).toList(),
                GraphDemands.read(graph, reader.directed),
                List.of());
    }

    private Vertex vertex(Node node, int index) {
        noteUnused(node, NODE_KEYS, "node attributes");
        // Early node-link files refer to nodes by their place in the list.
        String id = NodeValues.text(node, "id").orElse(String.valueOf(index));
        List<Node> position = NodeValues.items(node, "pos");
        Coordinates coordinates = NodeValues.coordinates(node)
                .orElseGet(() -> position.size() == 2 && position.stream().noneMatch(Node::isNull)
                        ? new Coordinates(
                                NodeValues.number(position.get(1), Unit.DEGREES),
                                NodeValues.number(position.get(0), Unit.DEGREES))
                        : null);
        return new Vertex(
                id,
                NodeValues.text(node, "label", "name").orElse(id),
                coordinates,
                NodeValues.flag(node, "hyperedge"),
                node.at());
    }

    private Edge edge(Node edge) {
        Set<String> used = new HashSet<>(List.of("source", "target", "directed"));
        Double lengthKm = edge.entries().stream()
                .filter(entry -> titleOf(entry).isPresent()
                        && entry.value() instanceof Node.Scalar value
                        && !value.isNull()
                        && !value.text().isBlank())
                .min(Comparator.comparingInt(
                        entry -> titleOf(entry).orElseThrow().rank()))
                .map(entry -> lengthKm(edge, entry, used))
                .orElse(null);
        noteUnused(edge, used, "edge attributes");
        return new Edge(
                "",
                NodeValues.required(edge, "edge", "source"),
                NodeValues.required(edge, "edge", "target"),
                lengthKm,
                NodeValues.text(edge, "directed").isPresent() ? NodeValues.flag(edge, "directed") : directed,
                edge.at());
    }

    private Optional<LengthTitle> titleOf(Node.Entry attribute) {
        return lengthTitles.computeIfAbsent(attribute.name(), LengthTitle::of);
    }

    /** The nearest statement of a unit holds: in the value, in its key, on the edge, or on the graph. */
    private double lengthKm(Node edge, Node.Entry length, Set<String> used) {
        used.add(length.name().toLowerCase(Locale.ROOT));
        double number = NodeValues.number(length.value(), Unit.KM);
        if (!NodeValues.isBare(length.value())) {
            return number;
        }
        String unit = titleOf(length).orElseThrow().unit();
        Position at = length.key().at();
        if (unit.isEmpty()) {
            Optional<Node> own = NodeValues.child(edge, LENGTH_UNIT)
                    .or(() -> NodeValues.child(edge, "unit", "units").filter(GraphReader::isLengthUnit));
            own.ifPresent(node -> edge.entries().stream()
                    .filter(entry -> entry.value().equals(node))
                    .forEach(entry -> used.add(entry.name().toLowerCase(Locale.ROOT))));
            Optional<Node> stated = own.or(() -> lengthUnit);
            unit = stated.map(NodeValues::text).orElse("");
            at = stated.map(Node::at).orElse(at);
        }
        if (unit.isEmpty()) {
            notes.guessed("the edge attribute " + Wording.quote(length.name().toLowerCase(Locale.ROOT))
                    + " is a length in km");
        }
        return BigDecimal.valueOf(number).multiply(LengthTitle.kmPer(unit, at)).doubleValue();
    }

    private static boolean isLengthUnit(Node node) {
        return Unit.KM.factor(NodeValues.text(node)).isPresent();
    }

    private void noteUnused(Node node, Set<String> used, String what) {
        node.entries().stream()
                .filter(entry -> !entry.value().isNull())
                .map(Node.Entry::name)
                .filter(key -> !used.contains(key.toLowerCase(Locale.ROOT)))
                .forEach(key -> notes.leftOut(what, key));
    }
}
