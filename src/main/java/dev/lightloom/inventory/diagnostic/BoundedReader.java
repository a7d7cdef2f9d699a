package dev.lightloom.inventory.diagnostic;

import java.io.IOException;
import java.io.Reader;
import java.util.function.IntFunction;

/** Stops a parser that takes in an absurd run of text without finishing a value, before that costs time or memory. */
public final class BoundedReader extends Reader {
    public static final int MAX_RUN = 1_000_000;

    private final Reader in;
    private final String what;
    private final boolean eachLine;
    private final IntFunction<Position> places;
    private int delivered;
    private int run;

    /**
     * Reads from {@code in}, and throws {@link BadInput} once a run is too long.
     *
     * @param what names a run in the message
     * @param eachLine whether a line ending finishes a run too
     * @param places gives the place of an offset
     */
    public BoundedReader(Reader in, String what, boolean eachLine, IntFunction<Position> places) {
        this.in = in;
        this.what = what;
        this.eachLine = eachLine;
        this.places = places;
    }

    public static BadInput tooLong(String what, Position at) {
        return new BadInput(Code.LIMIT, at, what + " is longer than " + MAX_RUN + " characters", "shorten it");
    }

    /** The parser has finished a value. */
    public void progress() {
        run = 0;
    }

    @Override
    public int read(char[] buffer, int start, int length) throws IOException {
        int count = in.read(buffer, start, length);
        for (int i = 0; i < count; i++) {
            run = eachLine && (buffer[start + i] == '\n' || buffer[start + i] == '\r') ? 0 : run + 1;
        }
        delivered += Math.max(0, count);
        if (run > MAX_RUN) {
            throw tooLong(what, places.apply(delivered - run));
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
