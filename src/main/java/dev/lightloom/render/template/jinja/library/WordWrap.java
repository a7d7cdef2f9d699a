package dev.lightloom.render.template.jinja.library;

import dev.lightloom.render.template.jinja.value.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Breaks a paragraph where Python's {@code textwrap} does. */
record WordWrap(int width, boolean breaksLongWords, boolean breaksAtHyphens) {
    private static final String AT_SPACES = "(?<=[ \t])(?![ \t])|(?<![ \t])(?=[ \t])";
    private static final String LETTER = "[\\p{L}_]";
    private static final String WORD_END = "[\\w!\"'&.,?]";
    private static final Pattern PLAIN_BREAKS = Pattern.compile(AT_SPACES);
    private static final Pattern ALL_BREAKS = Pattern.compile(
            String.join(
                    "|",
                    AT_SPACES,
                    "(?<=" + LETTER + "-?" + LETTER + "-)(?=" + LETTER + "-?" + LETTER + ")",
                    "(?<=" + WORD_END + ")(?=--+\\w)",
                    "(?<=" + WORD_END + "-{2,80})(?=\\w)"),
            Pattern.UNICODE_CHARACTER_CLASS);

    List<String> lines(String paragraph) {
        Deque<String> chunks =
                new ArrayDeque<>(List.of((breaksAtHyphens ? ALL_BREAKS : PLAIN_BREAKS).split(paragraph)));
        List<String> lines = new ArrayList<>();
        while (!chunks.isEmpty()) {
            if (!lines.isEmpty() && isSpace(chunks.getFirst())) {
                chunks.removeFirst();
            }
            Deque<String> line = nextLine(chunks);
            if (!line.isEmpty() && isSpace(line.getLast())) {
                line.removeLast();
            }
            if (!line.isEmpty()) {
                lines.add(String.join("", line));
            }
        }
        return lines;
    }

    private Deque<String> nextLine(Deque<String> chunks) {
        Deque<String> line = new ArrayDeque<>();
        int room = width;
        while (!chunks.isEmpty() && Text.length(chunks.getFirst()) <= room) {
            room -= Text.length(chunks.getFirst());
            line.add(chunks.removeFirst());
        }
        if (!chunks.isEmpty() && Text.length(chunks.getFirst()) > width) {
            if (breaksLongWords) {
                String word = chunks.removeFirst();
                String start = Text.start(word, room);
                String hyphenated = start.substring(0, start.lastIndexOf('-') + 1);
                line.add(breaksAtHyphens && !StringUtils.containsOnly(hyphenated, '-') ? hyphenated : start);
                chunks.addFirst(word.substring(line.getLast().length()));
            } else if (line.isEmpty()) {
                line.add(chunks.removeFirst());
            }
        }
        return line;
    }

    private static boolean isSpace(String chunk) {
        return StringUtils.containsOnly(chunk, Text.WHITESPACE);
    }
}
