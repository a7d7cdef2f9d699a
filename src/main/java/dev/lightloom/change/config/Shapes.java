package dev.lightloom.change.config;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A set of command shapes. In a shape, {@code *} is any one word, {@code **} is any number of words, and everything
 * else is a regular expression.
 */
public final class Shapes {
    static final String WORD = "(?:\"(?:[^\"\\\\]++|\\\\.)*+\"|[^\\s\"]\\S*+)";

    private final Pattern pattern;

    Shapes(String... shapes) {
        this(List.of(shapes));
    }

    public Shapes(List<String> shapes) {
        pattern = Pattern.compile(shapes.stream()
                .map(shape -> shape.replace("** ", "\1")
                        .replace(" **", "\2")
                        .replace("*", WORD)
                        .replace("\1", "(?:" + WORD + " )*")
                        .replace("\2", "(?: .*)?"))
                .collect(Collectors.joining("|")));
    }

    public boolean match(String command) {
        return pattern.matcher(command).matches();
    }

    /** The longest start of a command that has one of these shapes. */
    Optional<String> start(String command) {
        for (int end = command.length(); end > 0; end = command.lastIndexOf(' ', end - 1)) {
            if (match(command.substring(0, end))) {
                return Optional.of(command.substring(0, end));
            }
        }
        return Optional.empty();
    }
}
