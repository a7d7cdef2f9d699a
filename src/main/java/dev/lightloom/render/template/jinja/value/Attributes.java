package dev.lightloom.render.template.jinja.value;

import java.util.Optional;

/** An object of Jinja's own, such as {@code loop} or an imported template. */
public interface Attributes {
    Optional<Object> attribute(String name);
}
