package dev.lightloom.inventory.diagnostic;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The text of one input, with every line ending as a line feed. Lines are indexed only once something is wrong. */
public final class Source {
    /** Lines are counted at every so many characters, because an index of each could be larger than the text. */
    private static final int STRIDE = 128;

    private final String name;
    private final String text;
    private final Path folder;
    private int @Nullable [] linesAtStrides;

    /** Text that comes from no file. File names in it are relative to the working directory. */
    public Source(String name, String text) {
        this(name, text, Path.of(""));
    }

    Source(String name, String text, Path folder) {
        this.name = name;
        this.text = tidy(text);
        this.folder = folder;
    }

    static String tidy(String text) {
        // Joining files leaves byte-order marks between them.
        return text.replace("\r\n", "\n").replace('\r', '\n').replace("\uFEFF", "");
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
        return at(startOf(Math.min(line, lineOf(text.length()))) + Math.max(0, column - 1));
    }

    int lineOf(int offset) {
        int line = linesAtStrides()[offset / STRIDE];
        for (int i = offset - offset % STRIDE; i < offset; i++) {
            line += text.charAt(i) == '\n' ? 1 : 0;
        }
        return line;
    }

    int startOf(int line) {
        int[] lines = linesAtStrides();
        // Finds the last stride that begins on an earlier line.
        int low = 0;
        int high = lines.length;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (lines[middle] < line) {
                low = middle;
            } else {
                high = middle;
            }
        }
        int offset = low * STRIDE;
        for (int passed = lines[low]; passed < line; passed++) {
            offset = text.indexOf('\n', offset) + 1;
        }
        return offset;
    }

    int endOf(int line) {
        return line < lineOf(text.length()) ? startOf(line + 1) - 1 : text.length();
    }

    private int[] linesAtStrides() {
        if (linesAtStrides == null) {
            int[] lines = new int[text.length() / STRIDE + 1];
            int line = 1;
            for (int i = 0; i <= text.length(); i++) {
                if (i % STRIDE == 0) {
                    lines[i / STRIDE] = line;
                }
                line += i < text.length() && text.charAt(i) == '\n' ? 1 : 0;
            }
            linesAtStrides = lines;
        }
        return linesAtStrides;
    }
}
