package dev.lightloom.render.template.jinja;

import org.jspecify.annotations.Nullable;

/** A mistake in a template, with its place. */
public final class JinjaFault extends RuntimeException {
    private final String template;
    private final int line;

    JinjaFault(String template, int line, @Nullable String problem) {
        super(problem);
        this.template = template;
        this.line = line;
    }

    public String template() {
        return template;
    }

    public int line() {
        return line;
    }
}
