package dev.lightloom.inventory.diagnostic;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of one input, with every line ending as a line feed. Lines are indexed only once something is wrong. */
public final class Source {
    private final String name;
    private final String text;
    private final Path folder;
    private int @Nullable [] lineStarts;

    /** Text that comes from no file. File names in it are relative to the working directory. */
    public Source(String name, String text) {
        this(name, text, Path.of(""));
    }

    Source(String name, String text, Path folder) {
        this.name = name;
        // Joining files leaves byte-order marks between them.
        this.text = text.replace("\r\n", "\n").replace('\r', '\n').replace("\uFEFF", "");
        this.folder = folder;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** The folder that file names in this text are relative to. */
    public Path folder() {
        return folder;
    }

    public Position at(int offset) {
        return new Position(this, Math.max(0, Math.min(offset, text.length())));
    }

    /** The place at a line and column, both counted from 1. */
    public Position at(int line, int column) {
        int[] starts = lineStarts();
        return at(starts[Math.max(0, Math.min(line, starts.length) - 1)] + Math.max(0, column - 1));
    }

    int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    int startOf(int line) {
        return lineStarts()[line - 1];
    }

    int endOf(int line) {
        return line < lineStarts().length ? lineStarts()[line] - 1 : text.length();
    }

    private int[] lineStarts() {
        if (lineStarts == null) {
            lineStarts = IntStream.rangeClosed(0, text.length())
                    .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
                    .toArray();
        }
        return lineStarts;
    }
}
