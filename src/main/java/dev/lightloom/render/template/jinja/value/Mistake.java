package dev.lightloom.render.template.jinja.value;

/** A fault of a template, in words for its author. The statement that meets it adds the place. */
public final class Mistake extends RuntimeException {
    public Mistake(String message) {
        super(message, null, false, false);
    }
}
