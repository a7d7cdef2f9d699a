package dev.lightloom.render.template.jinja.value;

/** A macro or a function. */
public interface Callable {
    Object call(Arguments arguments);
}
