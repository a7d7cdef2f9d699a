package dev.lightloom.inventory.importer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.BoundedReader;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.yaml.Node;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Parses JSON into nodes with positions. Python's NaN is read as null. */
final class JsonTree {
    private final Source source;
    private final JsonParser parser;
    private final ImportLimits limits = new ImportLimits();

    private JsonTree(Source source, JsonParser parser) {
        this.source = source;
        this.parser = parser;
    }

    static Node parse(Source source) {
        JsonFactory factory = JsonFactory.builder()
                .enable(
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(BoundedReader.MAX_RUN)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(new StringReader(source.text()))) {
            parser.nextToken();
            JsonTree tree = new JsonTree(source, parser);
            Node root = tree.node(0);
            if (parser.nextToken() != null) {
                throw new BadInput(
                        Code.SYNTAX,
                        source.at(tree.offset()),
                        "there is more after the end of the JSON",
                        "keep one topology in a file");
            }
            return root;
        } catch (StreamConstraintsException e) {
            throw new BadInput(Code.LIMIT, source.at(0), "a text, key or number is absurdly long", "shorten it");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new BadInput(
                    Code.SYNTAX,
                    at == null ? source.at(0) : source.at(at.getLineNr(), at.getColumnNr()),
                    "this is not valid JSON: "
                            + e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for \\w+ starting) at .*", ""),
                    "correct it, or export the file again");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node node(int depth) throws IOException {
        int offset = offset();
        limits.countValue(depth, source.at(offset));
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            List<Node.Entry> entries = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                Node.Scalar key = new Node.Scalar(parser.currentName(), true, source, offset());
                parser.nextToken();
                entries.add(new Node.Entry(key, node(depth + 1)));
            }
            return new Node.Mapping(List.copyOf(entries), source, offset);
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(depth + 1));
            }
            return new Node.Sequence(List.copyOf(items), source, offset);
        }
        return new Node.Scalar(
                parser.isNaN() ? "null" : parser.getText(), parser.hasToken(JsonToken.VALUE_STRING), source, offset);
    }

    private int offset() {
        return (int) parser.currentTokenLocation().getCharOffset();
    }
}
