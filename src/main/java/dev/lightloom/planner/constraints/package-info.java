/**
 * What makes a layout good: the constraints, each of which measures and explains its own breach, and the appraisal
 * that joins them with a goal. Traffic reaches them as a {@link dev.lightloom.planner.constraints.Loading}, whichever
 * scheme carries it.
 */
@NullMarked
package dev.lightloom.planner.constraints;

import org.jspecify.annotations.NullMarked;
