package dev.lightloom.change.config;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import dev.lightloom.platform.FileLayout.Syntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * The changed lines of a file, each below the lines that open its stanzas. A line is compared together with those
 * openers, so that a {@code metric 10} under one interface is never matched with that under another.
 */
public final class LineDiff {
    /** In JSON and XML an opener names nothing, so the lines after it, where the key stands, are shown too. */
    private static final int KEY_LINES = 1;

    private record Line(char mark, String text) {}

    private LineDiff() {}

    /** Lines that start with {@code +}, {@code -} or, for context, a space. */
    public static List<String> between(String before, String after, Syntax syntax) {
        List<Line> merged = merge(before.lines().toList(), after.lines().toList(), syntax);
        BitSet shown = new BitSet();
        showChanges(merged, '-', syntax, shown);
        showChanges(merged, '+', syntax, shown);
        return shown.stream()
                .mapToObj(merged::get)
                .map(line -> line.mark() + line.text())
                .toList();
    }

    private static List<Line> merge(List<String> before, List<String> after, Syntax syntax) {
        List<Line> merged = new ArrayList<>();
        // Added lines wait for the end of their run of changes, so that they follow the removed ones.
        List<Line> added = new ArrayList<>();
        int next = 0;
        for (AbstractDelta<String> delta : DiffUtils.diff(
                        keys(before, syntax), keys(after, syntax), new MyersDiffWithLinearSpace<>())
                .getDeltas()) {
            int from = delta.getSource().getPosition();
            int to = delta.getTarget().getPosition();
            if (next < from) {
                merged.addAll(added);
                added.clear();
            }
            before.subList(next, from).forEach(text -> merged.add(new Line(' ', text)));
            next = from + delta.getSource().size();
            before.subList(from, next).forEach(text -> merged.add(new Line('-', text)));
            after.subList(to, to + delta.getTarget().size()).forEach(text -> added.add(new Line('+', text)));
        }
        merged.addAll(added);
        before.subList(next, before.size()).forEach(text -> merged.add(new Line(' ', text)));
        return merged;
    }

    private static List<String> keys(List<String> lines, Syntax syntax) {
        List<String> keys = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            boolean closer = isCloser(line.strip());
            // A closer belongs to the stanza that it closes.
            while (!open.isEmpty() && indent(lines.get(open.peek())) >= indent(line) + (closer ? 1 : 0)) {
                open.pop();
            }
            boolean named = syntax == Syntax.DOCUMENT
                    && i + 1 < lines.size()
                    && indent(lines.get(i + 1)) > indent(line)
                    && isBareOpener(line.strip());
            keys.add((open.isEmpty() ? "" : keys.get(open.peek())) + "\n" + line + (named ? lines.get(i + 1) : ""));
            if (!closer) {
                open.push(i);
            }
        }
        return keys;
    }

    /** Shows one side's changes with their openers, which are found among that side's lines. */
    private static void showChanges(List<Line> merged, char mark, Syntax syntax, BitSet shown) {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < merged.size(); i++) {
            Line line = merged.get(i);
            if (line.mark() != mark && line.mark() != ' ') {
                continue;
            }
            while (!open.isEmpty() && indent(merged.get(open.peek()).text()) >= indent(line.text())) {
                open.pop();
            }
            if (line.mark() == mark) {
                shown.set(i);
                for (int opener : open) {
                    boolean keyed = syntax == Syntax.DOCUMENT
                            && isBareOpener(merged.get(opener).text().strip());
                    shown.set(opener, opener + 1 + (keyed ? KEY_LINES : 0));
                }
            }
            open.push(i);
        }
    }

    private static boolean isBareOpener(String line) {
        return line.equals("{") || (line.startsWith("<") && line.indexOf(' ') < 0);
    }

    private static boolean isCloser(String line) {
        return line.equals("!")
                || line.equals("exit")
                || Stream.of("exit-", "end-", "}", "]", "</").anyMatch(line::startsWith);
    }

    private static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }
}
