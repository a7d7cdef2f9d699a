package dev.lightloom.inventory.importer;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.Coordinates;
import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.binding.Unit;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.importer.Topology.Edge;
import dev.lightloom.inventory.importer.Topology.Flow;
import dev.lightloom.inventory.importer.Topology.Vertex;
import dev.lightloom.inventory.traffic.RateUnit;
import dev.lightloom.inventory.yaml.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers an SNDlib network, which means the same in the native text and in XML. */
final class SndlibNetwork {
    private final Notes notes;
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Flow> flows = new ArrayList<>();
    private @Nullable RateUnit unit;

    SndlibNetwork(Notes notes) {
        this.notes = notes;
    }

    static Topology readXml(Node root, Notes notes) {
        SndlibNetwork network = new SndlibNetwork(notes);
        NodeValues.child(root, "meta")
                .filter(meta -> NodeValues.text(meta, "unit").isPresent())
                .ifPresent(meta -> network.setUnit(NodeValues.required(meta, "meta", "unit"), meta.at()));
        Node structure = NodeValues.child(root, "networkStructure").orElse(root);
        NodeValues.children(structure, "nodes").forEach(network::addNodes);
        for (Node link : NodeValues.grandchildren(structure, "links", "link")) {
            network.addLink(
                    NodeValues.required(link, "link", "source"),
                    NodeValues.required(link, "link", "target"),
                    link.at());
        }
        for (Node demand : NodeValues.grandchildren(root, "demands", "demand")) {
            network.addDemand(
                    NodeValues.required(demand, "demand", "source"),
                    NodeValues.required(demand, "demand", "target"),
                    NodeValues.number(demand, Unit.NONE, "routingUnit").orElse(1.0),
                    NodeValues.requiredNumber(demand, "demand", "demandValue"),
                    demand.at());
        }
        return network.topology("SNDlib XML");
    }

    private void addNodes(Node nodes) {
        boolean drawn = NodeValues.text(nodes, "coordinatesType").orElse("").equalsIgnoreCase("pixel");
        if (drawn) {
            notes.leftOut("all coordinates, because the source says that they are pixels");
        }
        for (Node node : NodeValues.children(nodes, "node")) {
            Coordinates place = NodeValues.child(node, "coordinates")
                    .filter(point -> !drawn && !point.entries().isEmpty())
                    .map(point -> new Coordinates(
                            NodeValues.requiredNumber(point, "point", "y"),
                            NodeValues.requiredNumber(point, "point", "x")))
                    .orElse(null);
            addNode(NodeValues.required(node, "node", "id"), place, node.at());
        }
    }

    void setUnit(String name, Position at) {
        unit = NodeValues.rateUnit(name)
                .orElseThrow(() -> new BadInput(
                        Code.BAD_VALUE,
                        at,
                        "the unit " + quote(name) + " is not a rate of bits",
                        "write a unit such as MBITPERSEC, or remove it and set 'traffic.scale' afterwards"));
    }

    void addNode(String id, @Nullable Coordinates place, Position at) {
        vertices.add(new Vertex(id, id, place, false, at));
        ImportLimits.checkCount(vertices.size(), ImportLimits.MAX_ELEMENTS, "nodes", at);
    }

    void addLink(String source, String target, Position at) {
        notes.leftOut("the IDs, capacities and costs of links");
        edges.add(new Edge("", source, target, null, false, at));
        ImportLimits.checkCount(edges.size(), ImportLimits.MAX_ELEMENTS, "edges", at);
    }

    /** SNDlib counts a demand's value in its routing unit. */
    void addDemand(String source, String target, double routingUnit, double value, Position at) {
        notes.leftOut("the paths and path limits of demands");
        double volume = BigDecimal.valueOf(value)
                .multiply(BigDecimal.valueOf(routingUnit))
                .doubleValue();
        flows.add(new Flow(source, target, volume, null, at));
        ImportLimits.checkCount(flows.size(), ImportLimits.MAX_FLOWS, "demands", at);
    }

    Topology topology(String format) {
        if (edges.isEmpty() && !flows.isEmpty()) {
            throw new BadInput(
                    Code.EMPTY,
                    "this is an SNDlib demand matrix, which has no links",
                    "import the network that it belongs to, or copy that network's links into this file");
        }
        Set<Ends> ends = edges.stream()
                .map(edge -> new Ends(edge.source(), edge.target()))
                .collect(Collectors.toSet());
        if (edges.stream().anyMatch(edge -> ends.contains(new Ends(edge.target(), edge.source())))) {
            notes.guessed("links in opposite directions are two parallel fibers, and not one pair");
        }
        return new Topology(format, vertices, edges, new Topology.Flows(flows, false, unit), List.of());
    }
}
