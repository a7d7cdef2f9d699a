package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.yaml.Node;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses GraphML into the tree that the same graph has in GML. Document types are refused, and with them entities. */
final class GraphMlParser extends DefaultHandler {
    private final Source source;
    private final Map<String, String> keyNames = new HashMap<>();
    private final List<Node.Entry> graph = new ArrayList<>();
    private final Deque<List<Node.Entry>> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Locator locator;
    private String dataKey = "";

    private GraphMlParser(Source source) {
        this.source = source;
    }

    static Node parse(Source source) {
        GraphMlParser handler = new GraphMlParser(source);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(new InputSource(new StringReader(source.text())), handler);
        } catch (SAXException | IOException e) {
            Position at = e instanceof SAXParseException parse
                    ? source.at(parse.getLineNumber(), parse.getColumnNumber())
                    : handler.here();
            throw source.text().contains("<!DOCTYPE")
                    ? new BadInput(
                            Code.SYNTAX,
                            source.at(source.text().indexOf("<!DOCTYPE")),
                            "a document type is not allowed",
                            "remove the DOCTYPE")
                    : new BadInput(
                            Code.SYNTAX,
                            at,
                            "this is not valid XML: " + e.getMessage(),
                            "correct it, or export the file again");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        return new Node.Mapping(handler.graph, source, 0);
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startElement(String namespace, String element, String qualified, Attributes attributes) {
        switch (element) {
            case "key" -> keyNames.put(attribute(attributes, "id"), attribute(attributes, "attr.name"));
            case "graph" ->
                graph.add(entry(
                        "directed",
                        String.valueOf(attribute(attributes, "edgedefault").equals("directed"))));
            case "node", "edge" -> {
                List<Node.Entry> entries = new ArrayList<>();
                (element.equals("node") ? Stream.of("id") : Stream.of("source", "target"))
                        .forEach(name -> entries.add(entry(name, attribute(attributes, name))));
                graph.add(new Node.Entry(scalar(element), new Node.Mapping(entries, source, here().offset())));
                open.push(entries);
            }
            case "data" -> {
                dataKey = attribute(attributes, "key");
                text.setLength(0);
            }
            default -> {}
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void endElement(String namespace, String element, String qualified) {
        if (element.equals("data")) {
            String name = keyNames.getOrDefault(dataKey, "");
            (open.isEmpty() ? graph : open.element()).add(entry(name.isEmpty() ? dataKey : name, text.toString()));
        } else if (element.equals("node") || element.equals("edge")) {
            open.pop();
        }
    }

    private static String attribute(Attributes attributes, String name) {
        return Objects.requireNonNullElse(attributes.getValue(name), "");
    }

    private Node.Entry entry(String key, String value) {
        return new Node.Entry(scalar(key), scalar(value));
    }

    private Node.Scalar scalar(String value) {
        return new Node.Scalar(value, true, source, here().offset());
    }

    /** The parser stands at the end of a tag; this is its start. */
    private Position here() {
        int end = locator == null
                ? 0
                : source.at(locator.getLineNumber(), locator.getColumnNumber()).offset();
        return source.at(source.text().lastIndexOf('<', end - 1));
    }
}
