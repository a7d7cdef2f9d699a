package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.yaml.Node;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a file's format from its content, and reads it. */
final class Formats {
    private static final Pattern JSON = Pattern.compile("\\s*+\\{");
    private static final Pattern XML = Pattern.compile("\\s*+<");
    private static final Pattern GML = Pattern.compile("(?im)^\\h*+graph\\s*+\\[");
    private static final Pattern SNDLIB = Pattern.compile("(?m)^\\?SNDlib|^NODES\\h*+\\(");

    private Formats() {}

    static boolean isCsv(String fileName) {
        return fileName.matches("(?is).*\\.[ct]sv");
    }

    /** Only NetBox's exports come as several files. */
    static Topology read(List<Source> sources, Notes notes) {
        sources.forEach(ForeignFormats::checkText);
        Source source = sources.get(0);
        String text = source.text();
        if (sources.size() > 1 || isCsv(source.name())) {
            return NetBoxReader.read(sources, notes);
        }
        if (JSON.matcher(text).lookingAt()) {
            return readJson(JsonTree.parse(source), notes);
        }
        if (XML.matcher(text).lookingAt()) {
            return readXml(XmlTree.parse(source), notes);
        }
        if (GML.matcher(text).find()) {
            return GraphReader.read("GML", GmlParser.parse(source), notes);
        }
        if (SNDLIB.matcher(text).find()) {
            return SndlibReader.read(source, notes);
        }
        throw ForeignFormats.unknown(source);
    }

    private static Topology readJson(Node root, Notes notes) {
        Node request = NodeValues.child(root, "gnpy-api:api").orElse(root);
        Node network =
                NodeValues.child(request, "gnpy-network-topology:topology").orElse(request);
        ForeignFormats.checkJson(network);
        if (NodeValues.child(network, "elements").isEmpty()) {
            return GraphReader.read("node-link JSON", root, notes);
        }
        request.entries().stream()
                .map(Node.Entry::name)
                .filter(key -> key.startsWith("gnpy-") && !key.startsWith("gnpy-network-topology:"))
                .forEach(key -> notes.leftOut("parts of the request", key));
        return GnpyReader.read(network, notes);
    }

    private static Topology readXml(Node.Entry root, Notes notes) {
        if (root.name().equals("graphml")) {
            return GraphReader.read("GraphML", GraphMl.graph(root.value(), notes), notes);
        }
        if (root.name().equals("network")
                && root.value().entry("networkStructure").isPresent()) {
            return SndlibNetwork.readXml(root.value(), notes);
        }
        throw ForeignFormats.unknown(root.value().source());
    }
}
