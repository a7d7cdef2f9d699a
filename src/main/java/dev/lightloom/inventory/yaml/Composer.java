package dev.lightloom.inventory.yaml;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.yaml.Node.Entry;
import dev.lightloom.inventory.yaml.Node.Mapping;
import dev.lightloom.inventory.yaml.Node.Scalar;
import dev.lightloom.inventory.yaml.Node.Sequence;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/**
 * Builds nodes from parser events. SnakeYAML's own tree holds two marks and a window of the text for every value, which
 * is too much memory for a large demand matrix.
 */
final class Composer {
    private static final Pattern DATA_TAG =
            Pattern.compile("!|tag:yaml\\.org,2002:(str|int|float|bool|null|map|seq|merge)");
    private static final int CHARACTERS_PER_VALUE = 32;
    private static final int MAX_SHARED_TEXTS = 20_000;

    /** {@code size} and {@code height} are those of the node with its own aliases expanded. */
    private record Anchor(Node node, long size, int height) {}

    private final Source source;
    private final Limits limits;
    private final Diagnostics diagnostics;
    private final Events events;
    private final Map<String, Anchor> anchors = new HashMap<>();
    private final Map<String, String> sharedTexts = new HashMap<>();
    private long size;
    private int deepest;

    Composer(Source source, Limits limits, Diagnostics diagnostics) {
        this.source = source;
        this.limits = limits;
        this.diagnostics = diagnostics;
        events = new Events(source);
    }

    /** The root of each document. Throws {@link BadInput} where the text cannot be read any further. */
    List<Node> documents() {
        List<Node> documents = new ArrayList<>();
        for (Event event = events.next(); !event.is(Event.ID.StreamEnd); event = events.next()) {
            if (event instanceof NodeEvent) {
                documents.add(node(event, 1));
            }
        }
        return documents;
    }

    private Node node(Event event, int depth) {
        Position at = source.at(events.offsetOf(event.getStartMark()));
        limits.countValue(at);
        Limits.checkDepth(depth, at);
        String anchor = ((NodeEvent) event).getAnchor();
        if (event instanceof AliasEvent) {
            return alias(anchor, depth, at);
        }
        long sizeBefore = size++;
        int deepestBefore = deepest;
        deepest = depth;
        Node node = event instanceof ScalarEvent scalar
                ? scalar(scalar, at)
                : collection((CollectionStartEvent) event, depth, at);
        if (anchor != null) {
            anchors.put(anchor, new Anchor(node, size - sizeBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node alias(String name, int depth, Position at) {
        Anchor anchor = anchors.get(name);
        if (anchor == null) {
            throw new BadInput(
                    Code.SYNTAX,
                    at,
                    "no anchor " + quote("&" + name) + " is complete before this alias",
                    "define the anchor earlier in the same file, or quote text that starts with *");
        }
        size += anchor.size();
        deepest = Math.max(deepest, depth + anchor.height());
        limits.countAlias(anchor.size(), at);
        Limits.checkDepth(deepest, at);
        return anchor.node();
    }

    private Scalar scalar(ScalarEvent event, Position at) {
        checkTag(event.getTag(), at);
        String text = event.getValue();
        size += text.length() / CHARACTERS_PER_VALUE;
        if (event.isDQuoted() && !StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
            throw new BadInput(
                    Code.ENCODING, at, "an escape in this text is half of a character", "write the character itself");
        }
        // Keys and site names recur in every demand.
        String shared =
                sharedTexts.size() < MAX_SHARED_TEXTS ? sharedTexts.putIfAbsent(text, text) : sharedTexts.get(text);
        boolean quoted = !event.isPlain() || "tag:yaml.org,2002:str".equals(event.getTag());
        return new Scalar(shared == null ? text : shared, quoted, source, at.offset());
    }

    private Node collection(CollectionStartEvent start, int depth, Position at) {
        checkTag(start.getTag(), at);
        if (start.is(Event.ID.SequenceStart)) {
            List<Node> items = new ArrayList<>();
            for (Event event = events.next(); !event.is(Event.ID.SequenceEnd); event = events.next()) {
                items.add(node(event, depth + 1));
            }
            return new Sequence(List.copyOf(items), source, at.offset());
        }
        MappingBuilder mapping = new MappingBuilder(diagnostics);
        for (Event event = events.next(); !event.is(Event.ID.MappingEnd); event = events.next()) {
            mapping.add(new Entry(key(node(event, depth + 1)), node(events.next(), depth + 1)));
        }
        return new Mapping(mapping.entries(), source, at.offset());
    }

    private static Scalar key(Node node) {
        if (!(node instanceof Scalar key)) {
            throw new BadInput(
                    Code.SYNTAX,
                    node.at(),
                    "a list or mapping stands where a key belongs",
                    "quote text that starts with { or [");
        }
        if (key.text().length() > Limits.MAX_KEY_LENGTH) {
            throw Limits.exceeded(
                    key.at(), "a key is longer than " + Limits.MAX_KEY_LENGTH + " characters", "shorten it");
        }
        return key;
    }

    private void checkTag(@Nullable String tag, Position at) {
        if (tag != null && !DATA_TAG.matcher(tag).matches()) {
            diagnostics.report(
                    Code.TAG,
                    at,
                    "the tag " + quote(tag.replace("tag:yaml.org,2002:", "!!"))
                            + " is not allowed: an inventory is plain data",
                    "remove the tag, or quote text that starts with !; to split an inventory, put its files in one folder");
        }
    }
}
