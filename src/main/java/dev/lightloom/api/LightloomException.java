package dev.lightloom.api;

/** A request that could not be met. The message is written for the user, and names the place and the cause. */
public final class LightloomException extends RuntimeException {
    private final boolean finding;

    LightloomException(RuntimeException cause, boolean finding) {
        super(cause.getMessage(), cause);
        this.finding = finding;
    }

    /** True if the input was understood and is not acceptable (exit status 1); false if it could not be used at all (2). */
    public boolean isFinding() {
        return finding;
    }
}
