package dev.lightloom.inventory.importer;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.binding.Unit;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.importer.Topology.Flow;
import dev.lightloom.inventory.importer.Topology.Flows;
import dev.lightloom.inventory.traffic.RateUnit;
import dev.lightloom.inventory.traffic.UnitMention;
import dev.lightloom.inventory.yaml.Node;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the demands among a graph's attributes, with any unit that a value, its key or the graph states. */
final class GraphDemands {
    private GraphDemands() {}

    /** TopoHub keeps demands as a mapping from source to target to volume; others as a list. */
    static Flows read(Node graph, boolean directed) {
        Optional<Node> demands = NodeValues.attribute(graph, "demands");
        if (demands.isEmpty()) {
            return Flows.NONE;
        }
        Stream<Flow> flows = demands.get() instanceof Node.Sequence list
                ? list.items().stream().map(GraphDemands::listed)
                : demands.get().entries().stream()
                        .flatMap(row -> row.value().entries().stream()
                                .map(cell -> flow(
                                        row.name(),
                                        cell.name(),
                                        cell.value(),
                                        null,
                                        cell.key().at())));
        List<Flow> all = flows.limit(ImportLimits.MAX_FLOWS + 1).toList();
        ImportLimits.checkCount(
                all.size(), ImportLimits.MAX_FLOWS, "demands", demands.get().at());
        // A plain "unit" may be that of the lengths.
        RateUnit unit = NodeValues.attribute(graph, "demand_unit", "demand_units", "demands_unit", "traffic_unit")
                .map(GraphDemands::unitIn)
                .or(() -> NodeValues.attribute(graph, "unit", "units")
                        .flatMap(node -> NodeValues.rateUnit(NodeValues.text(node))))
                .orElse(null);
        return new Flows(all, directed, unit);
    }

    private static Flow listed(Node demand) {
        String source = NodeValues.required(demand, "demand", "source", "from");
        String target = NodeValues.required(demand, "demand", "target", "to");
        Optional<Node> plain = NodeValues.child(demand, "value", "demand");
        if (plain.isEmpty()) {
            for (Node.Entry entry : demand.entries()) {
                List<UnitMention> units = UnitMention.in(entry.name());
                if (units.size() == 1 && !entry.value().isNull()) {
                    return flow(
                            source,
                            target,
                            entry.value(),
                            units.get(0).rate(entry.key().at()),
                            demand.at());
                }
            }
        }
        Node value = plain.orElseThrow(
                () -> new BadInput(Code.MISSING_KEY, demand.at(), "this demand has no 'value' or 'gbps'", "add one"));
        RateUnit unit = NodeValues.child(demand, "unit", "units")
                .map(GraphDemands::unitIn)
                .orElse(null);
        return flow(source, target, value, unit, demand.at());
    }

    private static Flow flow(String source, String target, Node value, @Nullable RateUnit unit, Position at) {
        return NodeValues.isBare(value)
                ? new Flow(source, target, NodeValues.number(value, Unit.NONE), unit, at)
                : new Flow(source, target, NodeValues.number(value, Unit.GBPS), RateUnit.GBPS, at);
    }

    private static RateUnit unitIn(Node node) {
        return NodeValues.rateUnit(NodeValues.text(node))
                .orElseThrow(() -> new BadInput(
                        Code.BAD_VALUE,
                        node.at(),
                        quote(NodeValues.text(node)) + " is not a rate of bits",
                        "write a unit such as Mb/s or Gb/s"));
    }
}
