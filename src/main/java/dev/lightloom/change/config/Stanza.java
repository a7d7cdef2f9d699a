package dev.lightloom.change.config;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line of an indented config, with the lines below it. A stanza that is opened twice is one stanza. */
final class Stanza {
    /** Route policies, sets and banners are text that the router takes as a whole. */
    private static final Pattern TEXT_BLOCK =
            Pattern.compile("(?:route-policy|[a-z-]+-set) .*|banner \\S+ (\\S)(?!.*\\1).*");

    private final String line;
    private final Map<String, Stanza> children = new LinkedHashMap<>();
    private final List<String> text = new ArrayList<>();
    private @Nullable String closer;

    private record Open(Stanza stanza, int indent) {}

    private Stanza(String line) {
        this.line = line;
    }

    static Stanza empty() {
        return new Stanza("");
    }

    static Stanza parse(String config) {
        Stanza root = empty();
        Deque<Open> open = new ArrayDeque<>(List.of(new Open(root, -1)));
        Iterator<String> lines = config.lines().iterator();
        while (lines.hasNext()) {
            String raw = lines.next();
            String line = raw.strip();
            int indent = raw.length() - raw.stripLeading().length();
            // At the margin "!" also stands between plain lines, so there it says nothing.
            if (line.matches("exit(-.*)?|end-.*") || (line.equals("!") && indent > 0)) {
                close(open, line, indent);
            } else if (!line.matches("|[!#].*|end|commit|root")) {
                while (open.element().indent() >= indent) {
                    open.pop();
                }
                Stanza stanza = open.element().stanza().children.computeIfAbsent(line, Stanza::new);
                open.push(new Open(stanza, indent));
                if (indent == 0) {
                    stanza.readText(lines);
                }
            }
        }
        return root;
    }

    /** "end-class-map" and "exit-address-family" may stand one level further in than the line that they close. */
    private static void close(Deque<Open> open, String closer, int indent) {
        boolean named = closer.contains("-");
        open.stream()
                .filter(each -> named
                        ? each.stanza().line.startsWith(closer.substring(closer.indexOf('-') + 1))
                        : each.indent() == indent)
                .findFirst()
                .map(Open::stanza)
                .filter(stanza -> stanza.closer == null)
                .ifPresent(stanza -> stanza.closer = named ? closer : "exit");
    }

    private void readText(Iterator<String> lines) {
        Matcher block = TEXT_BLOCK.matcher(line);
        boolean ended = !block.matches();
        while (!ended && lines.hasNext()) {
            String next = lines.next();
            text.add(next);
            ended = block.group(1) == null ? next.strip().matches("end-(policy|set)") : next.contains(block.group(1));
        }
    }

    String line() {
        return line;
    }

    /** The rest of a text block, up to and with its last line; empty for anything else. */
    List<String> text() {
        return text;
    }

    List<Stanza> children() {
        return List.copyOf(children.values());
    }

    /** The order in which to undo them, since a line refers to those before it. */
    List<Stanza> childrenLastFirst() {
        List<Stanza> reversed = new ArrayList<>(children.values());
        Collections.reverse(reversed);
        return reversed;
    }

    boolean has(String child) {
        return children.containsKey(child);
    }

    /** The child with that line, or else an empty stanza. */
    Stanza child(String child) {
        return children.getOrDefault(child, empty());
    }

    /** Whether the line enters a mode that must be left again. */
    boolean opensMode() {
        return closer != null || !children.isEmpty();
    }

    /** The commands, between this stanza's first line and the one that leaves it. */
    List<String> around(List<String> commands) {
        return Stream.of(
                        Stream.of(line),
                        commands.stream().map(command -> " " + command),
                        Stream.of(Objects.requireNonNullElse(closer, "exit")))
                .flatMap(Function.identity())
                .toList();
    }

    /** Whether a line with the same one of these starts is among the children, and so replaces the given line. */
    boolean replaces(String old, Shapes singleValues) {
        Optional<String> name = singleValues.start(old);
        return name.isPresent()
                && children.keySet().stream()
                        .anyMatch(child -> singleValues.start(child).equals(name));
    }

    /** The command that undoes a line. Some take no value when they are negated. */
    static String negation(String line, Shapes bare) {
        return line.startsWith("no ")
                ? line.substring("no ".length())
                : "no " + bare.start(line).orElse(line);
    }
}
