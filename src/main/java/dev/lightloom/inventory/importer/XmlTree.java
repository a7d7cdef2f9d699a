package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.BoundedReader;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.yaml.Node;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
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

/**
 * Parses XML into nodes with positions. An element that has only text is a scalar; any other is a mapping of its
 * attributes, its children and its {@link #TEXT}. Document types are refused, and with them entities.
 */
final class XmlTree extends DefaultHandler {
    static final String TEXT = "#text";
    private static final String RUN = "a tag, text or comment";

    private record Open(List<Node.Entry> entries, StringBuilder text, int offset) {}

    private final Source source;
    private final BoundedReader reader;
    private final ImportLimits limits = new ImportLimits();
    private final Deque<Open> open = new ArrayDeque<>();
    private @Nullable Locator locator;

    private XmlTree(Source source) {
        this.source = source;
        reader = new BoundedReader(new StringReader(source.text()), RUN, false, source::at);
        open.push(new Open(new ArrayList<>(), new StringBuilder(), 0));
    }

    /** The root element, under its name. */
    static Node.Entry parse(Source source) {
        XmlTree tree = new XmlTree(source);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(new InputSource(tree.reader), tree);
        } catch (SAXException | IOException e) {
            Position at = e instanceof SAXParseException parse
                    ? source.at(parse.getLineNumber(), parse.getColumnNumber())
                    : tree.here();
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
        return tree.open.element().entries().get(0);
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startElement(String namespace, String element, String qualified, Attributes attributes) {
        reader.progress();
        Position at = here();
        limits.countValue(open.size(), at);
        List<Node.Entry> entries = new ArrayList<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            limits.countValue(open.size(), at);
            entries.add(new Node.Entry(
                    scalar(attributes.getLocalName(i), at.offset()), scalar(attributes.getValue(i), at.offset())));
        }
        open.push(new Open(entries, new StringBuilder(), at.offset()));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        StringBuilder text = open.element().text();
        // The indentation between children would add up.
        if (!text.isEmpty() || !new String(characters, start, length).isBlank()) {
            text.append(characters, start, length);
            ImportLimits.checkLength(
                    text.length(), RUN, source.at(open.element().offset()));
        }
    }

    @Override
    public void endElement(String namespace, String element, String qualified) {
        reader.progress();
        Open closed = open.pop();
        Node.Scalar text = scalar(closed.text().toString(), closed.offset());
        if (!closed.entries().isEmpty() && !text.text().isEmpty()) {
            closed.entries().add(new Node.Entry(scalar(TEXT, closed.offset()), text));
        }
        Node value = closed.entries().isEmpty()
                ? text
                : new Node.Mapping(List.copyOf(closed.entries()), source, closed.offset());
        open.element().entries().add(new Node.Entry(scalar(element, closed.offset()), value));
    }

    private Node.Scalar scalar(String value, int offset) {
        return new Node.Scalar(value, true, source, offset);
    }

    /** The parser stands at the end of a tag; this is its start. */
    private Position here() {
        int end = locator == null
                ? 0
                : source.at(locator.getLineNumber(), locator.getColumnNumber()).offset();
        return source.at(source.text().lastIndexOf('<', end - 1));
    }
}
