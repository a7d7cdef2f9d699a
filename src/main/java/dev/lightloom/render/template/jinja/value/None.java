package dev.lightloom.render.template.jinja.value;

/** Python's {@code None}. */
public enum None {
    NONE
}
