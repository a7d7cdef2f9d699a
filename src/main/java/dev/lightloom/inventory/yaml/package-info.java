/**
 * YAML as a tree of untyped text with positions. Aliases, merge keys, several files and command-line overrides are
 * all resolved here, and nothing is ever converted or constructed: the key that a value stands under decides what it
 * means.
 */
@NullMarked
package dev.lightloom.inventory.yaml;

import org.jspecify.annotations.NullMarked;
