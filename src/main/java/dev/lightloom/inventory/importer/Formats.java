package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.yaml.Node;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a file's format from its content, and reads it. */
final class Formats {
    private static final int MAX_CHARACTERS = 64_000_000;
    private static final Pattern GML = Pattern.compile("(?im)^\\h*+graph\\s*+\\[");
    private static final Pattern SNDLIB = Pattern.compile("(?m)^\\?SNDlib|^NODES\\h*+\\(");

    private Formats() {}

    static boolean isCsv(String fileName) {
        return fileName.matches("(?is).*\\.[ct]sv");
    }

    /** Only NetBox's exports come as several files. */
    static Topology read(List<Source> sources, Notes notes) {
        Source source = sources.get(0);
        if (source.text().length() > MAX_CHARACTERS) {
            throw new BadInput(
                    Code.LIMIT,
                    source.at(0),
                    "the file has more than " + MAX_CHARACTERS + " characters",
                    "check that this is a file of a network's topology");
        }
        String text = source.text().stripLeading();
        if (sources.size() > 1 || isCsv(source.name())) {
            return NetBoxReader.read(sources, notes);
        }
        if (text.startsWith("{")) {
            Node root = JsonTree.parse(source);
            Node network = Values.child(root, "gnpy-network-topology:topology").orElse(root);
            return Values.child(network, "elements").isPresent()
                    ? GnpyReader.read(network, notes)
                    : GraphReader.read("node-link JSON", root, notes);
        }
        if (text.startsWith("<") && text.contains("graphml")) {
            return GraphReader.read("GraphML", GraphMlParser.parse(source), notes);
        }
        if (GML.matcher(text).find()) {
            return GraphReader.read("GML", GmlParser.parse(source), notes);
        }
        if (SNDLIB.matcher(text).find()) {
            return SndlibReader.read(source, notes);
        }
        throw new BadInput(
                Code.SYNTAX,
                source.at(0),
                "the file is in no format that can be imported",
                "use GML, GraphML, node-link JSON, SNDlib's native text, GNPy topology JSON, or NetBox's .csv exports");
    }
}
