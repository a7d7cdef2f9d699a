package dev.lightloom.support;

/** The request cannot be carried out at all: a wrong argument, or a file that cannot be read or written. */
public class UsageException extends RuntimeException {
    public UsageException(String message) {
        super(message);
    }

    public UsageException(String message, Throwable cause) {
        super(message, cause);
    }
}
