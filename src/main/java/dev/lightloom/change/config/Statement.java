package dev.lightloom.change.config;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A line of a flat config, without its verb: a path through the config's tree, often with a value at its end. */
record Statement(List<String> words) {
    private static final Pattern WORD = Pattern.compile(Shapes.WORD);

    static Statement parse(String text) {
        return new Statement(
                WORD.matcher(text).results().map(word -> word.group()).toList());
    }

    String text() {
        return String.join(" ", words);
    }

    Statement withoutLast(int count) {
        return new Statement(words.subList(0, Math.max(1, words.size() - count)));
    }

    /** From the first word alone to the whole statement. */
    Stream<Statement> starts() {
        return IntStream.rangeClosed(1, words.size()).mapToObj(length -> new Statement(words.subList(0, length)));
    }

    /** The path before a list in square brackets, if it has one. */
    Optional<Statement> listName() {
        return IntStream.range(1, words.size())
                .filter(i -> words.get(i).startsWith("["))
                .mapToObj(i -> new Statement(words.subList(0, i)))
                .findFirst();
    }
}
