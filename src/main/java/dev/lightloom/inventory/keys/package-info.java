/**
 * Every inventory key, declared once with its type, default and description. Each class turns its keys into a record
 * of the model and back; the reader, the writer, the JSON Schema and the reference page all work from these
 * declarations.
 */
@NullMarked
package dev.lightloom.inventory.keys;

import org.jspecify.annotations.NullMarked;
