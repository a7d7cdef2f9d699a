/**
 * The output folder. It knows which files Lightloom wrote, and replaces them all or not at all, under a lock, without
 * touching anything else.
 */
@NullMarked
package dev.lightloom.render.output;

import org.jspecify.annotations.NullMarked;
