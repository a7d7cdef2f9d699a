/**
 * Describes a generated network to other tools. Each export points at the rendered configs and copies nothing from
 * them.
 */
@NullMarked
package dev.lightloom.render.export;

import org.jspecify.annotations.NullMarked;
