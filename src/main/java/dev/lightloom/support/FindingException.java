package dev.lightloom.support;

/** The input was understood and is not acceptable: an invalid inventory, a broken promise, a resource that ran out. */
public class FindingException extends RuntimeException {
    public FindingException(String message) {
        super(message);
    }
}
