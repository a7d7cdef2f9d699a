/**
 * The vocabulary in which inventory keys are declared. A value type knows how to read a value, write it back,
 * describe it in words and state it as JSON Schema, so those four cannot drift apart.
 */
@NullMarked
package dev.lightloom.inventory.binding;

import org.jspecify.annotations.NullMarked;
