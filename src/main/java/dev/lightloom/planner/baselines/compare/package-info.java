/**
 * Lightloom's methods and the papers' side by side, for the {@code compare} command.
 */
@NullMarked
package dev.lightloom.planner.baselines.compare;

import org.jspecify.annotations.NullMarked;
