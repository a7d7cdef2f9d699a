package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.yaml.Node;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Formats that people bring but that are not read, and the way from each to one that is. */
final class ForeignFormats {
    static final String WORKBOOK_FIX = "save each of NetBox's sheets as CSV, or convert GNPy's workbook to JSON with"
            + " 'gnpy-convert-xls'; a sheet of demands belongs under 'traffic.csv'";

    private static final int SAMPLED_CHARACTERS = 8192;
    private static final String SNDLIB_FIX = "import the network file of the same instance";
    private static final String GNPY_FIX = "import the topology file, which has 'elements' and 'connections'";
    private static final String MAP_FIX =
            "list its places and lines as NetBox's CSV: Name, Latitude, Longitude; and Side A, Side Z, Distance";

    private record Foreign(String sign, String name, String fix) {
        BadInput problem(Source source) {
            return new BadInput(Code.SYNTAX, source.at(0), "this is " + name + ", which cannot be imported", fix);
        }
    }

    /** Each sign is matched at the start of the text. */
    private static final List<Foreign> TEXT = List.of(
            new Foreign("\\?SNDlib[^\n]*type:\\h*model", "an SNDlib model", SNDLIB_FIX),
            new Foreign("\\?SNDlib[^\n]*type:\\h*solution", "an SNDlib solution", SNDLIB_FIX),
            new Foreign(root("model") + "[^>]*sndlib", "an SNDlib model", SNDLIB_FIX),
            new Foreign(root("solution") + "[^>]*sndlib", "an SNDlib solution", SNDLIB_FIX),
            new Foreign(root("gexf"), "GEXF", viaNetworkx("read_gexf")),
            new Foreign(root("kml"), "KML", MAP_FIX),
            new Foreign(root("html"), "a web page", "download the raw file instead of the page that shows it"),
            new Foreign(root("Workbook"), "an XML workbook", WORKBOOK_FIX),
            new Foreign(root("(mxfile|mxGraphModel|svg)"), "a drawing", MAP_FIX),
            new Foreign(
                    "(strict\\s+)?(di)?graph(\\s+[^\\s{\\[]+)?\\s*\\{",
                    "Graphviz DOT",
                    viaNetworkx("nx_pydot.read_dot")),
            new Foreign("\\*(vertices|network)\\s", "Pajek", viaNetworkx("read_pajek")),
            new Foreign("version https://git-lfs", "a Git LFS pointer", "fetch the file itself with 'git lfs pull'"));

    /** Each sign is found in a text that is in none of the formats that are read. */
    private static final List<Foreign> LAST_RESORT = List.of(
            new Foreign("^(sites|fibers|routers):", "an inventory already", "use it with 'lightloom validate'"),
            new Foreign("^topology:", "a containerlab topology", MAP_FIX),
            new Foreign("^(strict )?(di)?graph\\b[^\n]*\\{", "Graphviz DOT", viaNetworkx("nx_pydot.read_dot")),
            new Foreign(
                    "\\A(#.*\n)*+(\\w+[ \t]+\\w+([ \t]+[0-9.]+)?\n){2}", "an edge list", viaNetworkx("read_edgelist")),
            new Foreign(
                    "\\A.*[,;\t].*\n.*[,;\t]", "a table without a name that ends in .csv", "rename NetBox's exports"));

    /** Each sign is found among the sorted keys of a JSON object. */
    private static final List<Foreign> JSON = List.of(
            new Foreign(" features ", "GeoJSON", MAP_FIX),
            new Foreign(" adjacency ", "NetworkX's adjacency JSON", "write it again with networkx.node_link_data"),
            new Foreign(" count .*results ", "a reply of NetBox's REST API", "use NetBox's CSV export instead"),
            new Foreign(" (Edfa|gnpy-eqpt-config:equipment) ", "a GNPy equipment library", GNPY_FIX),
            new Foreign(" (path-request|response|gnpy-\\S+) ", "a GNPy file without a topology", GNPY_FIX),
            new Foreign(
                    " alternates .*links ",
                    "a plan",
                    "import makes inventories; check a plan with 'lightloom verify'"));

    private static final Foreign CYTOSCAPE = new Foreign("", "Cytoscape JSON", "export the network as GraphML");

    private ForeignFormats() {}

    /** Throws {@link BadInput} if the text begins as a foreign format does. */
    static void checkText(Source source) {
        String start = startOf(source).stripLeading();
        for (Foreign format : TEXT) {
            if (Pattern.compile(format.sign(), Pattern.CASE_INSENSITIVE)
                    .matcher(start)
                    .lookingAt()) {
                throw format.problem(source);
            }
        }
    }

    /** Throws {@link BadInput} if a JSON object without nodes is of a foreign format. */
    static void checkJson(Node root) {
        if (NodeValues.child(root, "elements").orElse(root) instanceof Node.Mapping elements
                && elements.entry("nodes").isPresent()
                && root.entry("elements").isPresent()) {
            throw CYTOSCAPE.problem(root.source());
        }
        boolean readable = NodeValues.child(root, "elements").isPresent()
                || (NodeValues.child(root, "nodes", "node").isPresent()
                        && root.entry("adjacency").isEmpty());
        String keys = root.entries().stream()
                .map(Node.Entry::name)
                .limit(100)
                .sorted()
                .collect(Collectors.joining(" ", " ", " "));
        Optional<Foreign> foreign = readable ? Optional.empty() : find(JSON, keys);
        if (foreign.isPresent()) {
            throw foreign.get().problem(root.source());
        }
    }

    /** What to say of a text that no reader takes. */
    static BadInput unknown(Source source) {
        return find(LAST_RESORT, startOf(source))
                .map(format -> format.problem(source))
                .orElseGet(
                        () -> new BadInput(
                                Code.SYNTAX,
                                source.at(0),
                                "the file is in no format that can be imported",
                                "use GML, GraphML, node-link JSON, SNDlib's text or XML, GNPy topology JSON, or NetBox's .csv exports"));
    }

    private static Optional<Foreign> find(List<Foreign> formats, String text) {
        return formats.stream()
                .filter(format -> Pattern.compile(format.sign(), Pattern.MULTILINE)
                        .matcher(text)
                        .find())
                .findFirst();
    }

    private static String startOf(Source source) {
        return source.text().substring(0, Math.min(source.text().length(), SAMPLED_CHARACTERS));
    }

    /** The root element of XML, after any declarations. */
    private static String root(String element) {
        return "(<[?!][^>]*+>\\s*+){0,20}<" + element + "\\b";
    }

    private static String viaNetworkx(String reader) {
        return "convert it in Python: networkx.write_graphml(networkx." + reader + "(FILE), 'network.graphml')";
    }
}
