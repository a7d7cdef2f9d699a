package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.Coordinates;
import dev.lightloom.inventory.binding.Unit;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.yaml.Node;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads SNDlib's native text: sections in parentheses, with one record on each line. */
final class SndlibReader {
    private static final Pattern LINE = Pattern.compile("(?m)^[^#?\n][^#\n]*+");
    private static final Pattern TOKEN = Pattern.compile("[()=]|[^\\s()=]++");

    private final Notes notes;
    private final SndlibNetwork network;

    private SndlibReader(Notes notes) {
        this.notes = notes;
        network = new SndlibNetwork(notes);
    }

    static Topology read(Source source, Notes notes) {
        SndlibReader reader = new SndlibReader(notes);
        Node.Scalar section = null;
        long depth = 0;
        int sections = 0;
        for (Matcher line = LINE.matcher(source.text()); line.find(); ) {
            ImportLimits.checkLength(line.end() - line.start(), "a line", source.at(line.start()));
            List<Node.Scalar> tokens = TOKEN.matcher(source.text())
                    .region(line.start(), line.end())
                    .results()
                    .map(token -> new Node.Scalar(token.group(), false, source, token.start()))
                    .toList();
            if (tokens.isEmpty()) {
                continue;
            }
            if (depth <= 0 || section == null) {
                ImportLimits.checkCount(
                        ++sections,
                        ImportLimits.MAX_ELEMENTS,
                        "sections",
                        tokens.get(0).at());
                expect(tokens, "w\\(\\)?", "a section such as NODES (");
                section = tokens.get(0);
            } else if (!tokens.get(0).text().equals(")")) {
                reader.readRecord(section.text(), tokens);
            }
            // Free text, such as the origin of the data, need not close its parentheses.
            boolean prose = tokens.size() > 1 && tokens.get(1).text().equals("=");
            depth += prose
                    ? 0
                    : tokens.stream()
                            .mapToInt(token ->
                                    token.text().equals("(") ? 1 : token.text().equals(")") ? -1 : 0)
                            .sum();
        }
        if (section != null && depth != 0) {
            throw new BadInput(
                    Code.SYNTAX,
                    section.at(),
                    "the parentheses of this section do not match",
                    "close it with ')'; the file may be cut short");
        }
        return reader.network.topology("SNDlib text");
    }

    private void readRecord(String section, List<Node.Scalar> tokens) {
        Node.Scalar id = tokens.get(0);
        switch (section.toUpperCase(Locale.ROOT)) {
            case "NODES" -> {
                expect(tokens, "w(\\((ww)?\\))?", "NAME ( LONGITUDE LATITUDE )");
                Coordinates place = tokens.size() < 5
                        ? null
                        : new Coordinates(
                                NodeValues.number(tokens.get(3), Unit.DEGREES),
                                NodeValues.number(tokens.get(2), Unit.DEGREES));
                network.addNode(id.text(), place, id.at());
            }
            case "LINKS" -> {
                expect(tokens, "w\\(ww\\)w*(\\(w*\\))?", "ID ( SOURCE TARGET ) and the link's capacities and costs");
                network.addLink(tokens.get(2).text(), tokens.get(3).text(), id.at());
            }
            case "DEMANDS" -> {
                expect(tokens, "w\\(ww\\)ww(w?|w\\(w*\\))", "ID ( SOURCE TARGET ) ROUTING_UNIT VALUE MAX_PATH_LENGTH");
                network.addDemand(
                        tokens.get(2).text(),
                        tokens.get(3).text(),
                        NodeValues.number(tokens.get(5), Unit.NONE),
                        NodeValues.number(tokens.get(6), Unit.NONE),
                        id.at());
            }
            case "META" -> {
                if (id.text().equalsIgnoreCase("unit") && tokens.size() > 2) {
                    network.setUnit(
                            tokens.stream().skip(2).map(Node.Scalar::text).collect(Collectors.joining(" ")),
                            tokens.get(2).at());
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
