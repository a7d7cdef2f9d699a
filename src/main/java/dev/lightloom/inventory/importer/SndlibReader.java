package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.Coordinates;
import dev.lightloom.inventory.binding.Unit;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.importer.Topology.Edge;
import dev.lightloom.inventory.importer.Topology.Flow;
import dev.lightloom.inventory.importer.Topology.Vertex;
import dev.lightloom.inventory.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads SNDlib's native text: sections in parentheses, with one record on each line. */
final class SndlibReader {
    private static final Pattern LINE = Pattern.compile("(?m)^[^#?\n][^#\n]*+");
    private static final Pattern TOKEN = Pattern.compile("[()=]|[^\\s()=]++");
    private static final Map<String, Double> GBPS_PER_UNIT =
            Map.of("KBITPERSEC", 1e-6, "MBITPERSEC", 1e-3, "GBITPERSEC", 1.0);

    private final Notes notes;
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Flow> flows = new ArrayList<>();
    private @Nullable Double gbpsPerUnit;

    private SndlibReader(Notes notes) {
        this.notes = notes;
    }

    static Topology read(Source source, Notes notes) {
        SndlibReader reader = new SndlibReader(notes);
        Node.Scalar section = null;
        long depth = 0;
        for (Matcher line = LINE.matcher(source.text()); line.find(); ) {
            List<Node.Scalar> tokens = TOKEN.matcher(source.text())
                    .region(line.start(), line.end())
                    .results()
                    .map(token -> new Node.Scalar(token.group(), false, source, token.start()))
                    .toList();
            if (tokens.isEmpty()) {
                continue;
            }
            if (depth <= 0 || section == null) {
                expect(tokens, "w\\(\\)?", "a section such as NODES (");
                section = tokens.get(0);
            } else if (!tokens.get(0).text().equals(")")) {
                reader.readRecord(section.text(), tokens);
            }
            depth += tokens.stream()
                    .mapToInt(
                            token -> token.text().equals("(") ? 1 : token.text().equals(")") ? -1 : 0)
                    .sum();
        }
        if (section != null && depth != 0) {
            throw new BadInput(
                    Code.SYNTAX,
                    section.at(),
                    "the parentheses of this section do not match",
                    "close it with ')'; the file may be cut short");
        }
        return new Topology(
                "SNDlib text",
                reader.vertices,
                reader.edges,
                false,
                new Topology.Flows(reader.flows, false, reader.gbpsPerUnit),
                List.of());
    }

    private void readRecord(String section, List<Node.Scalar> tokens) {
        Node.Scalar id = tokens.get(0);
        switch (section.toUpperCase(Locale.ROOT)) {
            case "NODES" -> {
                expect(tokens, "w(\\((ww)?\\))?", "NAME ( LONGITUDE LATITUDE )");
                Coordinates place = tokens.size() < 5
                        ? null
                        : new Coordinates(
                                Values.number(tokens.get(3), Unit.DEGREES), Values.number(tokens.get(2), Unit.DEGREES));
                vertices.add(new Vertex(id.text(), id.text(), place, false, id.at()));
            }
            case "LINKS" -> {
                expect(tokens, "w\\(ww\\)w*(\\(w*\\))?", "ID ( SOURCE TARGET ) and the link's capacities and costs");
                notes.leftOut("the IDs, capacities and costs of links");
                edges.add(new Edge("", tokens.get(2).text(), tokens.get(3).text(), null, id.at()));
            }
            case "DEMANDS" -> {
                expect(tokens, "w\\(ww\\)www?", "ID ( SOURCE TARGET ) ROUTING_UNIT VALUE MAX_PATH_LENGTH");
                notes.leftOut("the routing units and path limits of demands");
                flows.add(new Flow(
                        tokens.get(2).text(), tokens.get(3).text(), Values.number(tokens.get(6), Unit.NONE), id.at()));
            }
            case "META" -> {
                if (id.text().equals("unit") && tokens.size() == 3) {
                    gbpsPerUnit = GBPS_PER_UNIT.get(tokens.get(2).text().toUpperCase(Locale.ROOT));
                }
            }
            default -> notes.leftOut("sections", section);
        }
    }

    /** Matches the line's outline, in which each word is a w. */
    private static void expect(List<Node.Scalar> tokens, String outline, String form) {
        if (!tokens.stream()
                .map(token -> "()".contains(token.text()) ? token.text() : "w")
                .collect(Collectors.joining())
                .matches(outline)) {
            throw new BadInput(
                    Code.SYNTAX, tokens.get(0).at(), "this line is not in SNDlib's native format", "write " + form);
        }
    }
}
