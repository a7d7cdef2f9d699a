/**
 * Draws the fiber and IP layers as SVG, from the sites' coordinates or from a layout of the fiber plant. The geometry
 * uses only exact arithmetic and StrictMath, so every machine draws the same picture.
 */
@NullMarked
package dev.lightloom.report.map;

import org.jspecify.annotations.NullMarked;
