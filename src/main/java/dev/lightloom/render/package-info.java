/**
 * Turns a plan into device configs. Typed models in the subpackages decide every value, and the templates only lay
 * them out.
 */
@NullMarked
package dev.lightloom.render;

import org.jspecify.annotations.NullMarked;
