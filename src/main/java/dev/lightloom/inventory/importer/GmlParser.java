package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.inventory.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Parses GML's nested keys and values. JGraphT's importer keeps no positions, and drops a graph's own attributes. */
final class GmlParser {
    private static final Pattern TOKEN = Pattern.compile("#[^\n]*+|\"[^\"]*+\"?|[\\[\\]]|[^\\s\\[\\]\"]++");
    private static final Pattern KEY = Pattern.compile("[A-Za-z_][\\w.-]*");

    private final Source source;
    private final Matcher tokens;
    private final ImportLimits limits = new ImportLimits();

    private GmlParser(Source source) {
        this.source = source;
        tokens = TOKEN.matcher(source.text());
    }

    /** The file's graph. */
    static Node parse(Source source) {
        return NodeValues.child(new GmlParser(source).block(0, 0), "graph")
                .orElseThrow(() -> new BadInput(
                        Code.SYNTAX,
                        source.at(0),
                        "the file has no 'graph [ ... ]'",
                        "check that it is a whole GML file"));
    }

    private Node block(int start, int depth) {
        List<Node.Entry> entries = new ArrayList<>();
        while (advance()) {
            if (tokens.group().equals("]") && depth > 0) {
                return new Node.Mapping(List.copyOf(entries), source, start);
            }
            Node.Scalar key = new Node.Scalar(tokens.group().intern(), false, source, tokens.start());
            if (!KEY.matcher(key.text()).matches()) {
                throw new BadInput(
                        Code.SYNTAX,
                        key.at(),
                        "a key belongs here, not " + Wording.quote(key.text()),
                        "look for a missing value, quote or bracket just before");
            }
            limits.countValue(depth, key.at());
            entries.add(new Node.Entry(key, value(key, depth)));
        }
        if (depth > 0) {
            throw new BadInput(
                    Code.SYNTAX,
                    source.at(start),
                    "this block is never closed",
                    "add the ']'; the file may be cut short");
        }
        return new Node.Mapping(entries, source, start);
    }

    private Node value(Node.Scalar key, int depth) {
        if (!advance() || tokens.group().equals("]")) {
            throw new BadInput(
                    Code.SYNTAX,
                    key.at(),
                    Wording.quote(key.text()) + " has no value",
                    "add one; the file may be cut short");
        }
        String token = tokens.group();
        if (token.equals("[")) {
            return block(key.offset(), depth + 1);
        }
        if (!token.startsWith("\"")) {
            return new Node.Scalar(token, false, source, tokens.start());
        }
        if (token.length() < 2 || !token.endsWith("\"")) {
            throw new BadInput(
                    Code.SYNTAX, source.at(tokens.start()), "this quote is never closed", "add the closing quote");
        }
        try {
            return new Node.Scalar(
                    StringEscapeUtils.unescapeHtml4(token.substring(1, token.length() - 1)),
                    true,
                    source,
                    tokens.start());
        } catch (IllegalArgumentException e) {
            throw new BadInput(
                    Code.ENCODING,
                    source.at(tokens.start()),
                    "an entity in this text is no character",
                    "write the character itself");
        }
    }

    private boolean advance() {
        while (tokens.find()) {
            if (source.text().charAt(tokens.start()) != '#') {
                ImportLimits.checkLength(tokens.end() - tokens.start(), "a value", source.at(tokens.start()));
                return true;
            }
        }
        return false;
    }
}
