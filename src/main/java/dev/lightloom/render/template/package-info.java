/**
 * Turns a device's model into text, section by section, with FreeMarker or Jinja. Both engines see the model as
 * plain maps, lists and scalars, and can read nothing but the template folders.
 */
@NullMarked
package dev.lightloom.render.template;

import org.jspecify.annotations.NullMarked;
