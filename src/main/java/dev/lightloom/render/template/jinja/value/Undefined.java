package dev.lightloom.render.template.jinja.value;

/**
 * What a missing name or key gives. It may be passed on and tested, and any other use is an error.
 *
 * @param blank true for an inline {@code if} without {@code else}, which counts as empty instead
 */
public record Undefined(String name, boolean blank) {
    public static final Undefined BLANK = new Undefined("... if ...", true);

    public static Undefined named(String name) {
        return new Undefined(name, false);
    }

    public Mistake mistake() {
        return new Mistake("'" + name + "' is undefined" + (name.equals("null") ? "; write 'none'" : ""));
    }
}
