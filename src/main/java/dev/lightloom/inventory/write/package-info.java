/**
 * What is derived from the key declarations besides reading: an inventory as canonical YAML, and the JSON Schema for
 * editors.
 */
@NullMarked
package dev.lightloom.inventory.write;

import org.jspecify.annotations.NullMarked;
