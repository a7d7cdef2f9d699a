package dev.lightloom.inventory.diagnostic;

import org.jspecify.annotations.Nullable;

/** A problem found by code that cannot go on. Whoever catches it reports it, and supplies the place if it has none. */
public final class BadInput extends RuntimeException {
    private final Code code;
    private final String fix;
    private final @Nullable Position at;

    public BadInput(Code code, String message, String fix) {
        this(code, null, message, fix);
    }

    public BadInput(Code code, @Nullable Position at, String message, String fix) {
        super(message, null, false, false);
        this.code = code;
        this.at = at;
        this.fix = fix;
    }

    public BadInput at(Position place) {
        return new BadInput(code, place, String.valueOf(getMessage()), fix);
    }

    /** Reports the problem, with {@code subject} before its message. */
    public void report(Diagnostics diagnostics, Position fallback, String subject) {
        diagnostics.report(code, at == null ? fallback : at, subject + getMessage(), fix);
    }
}
