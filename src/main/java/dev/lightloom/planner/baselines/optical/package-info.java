/**
 * The heuristic, the integer program and the MPLS cycles of the dissertation's chapter 2, for the fewest 1+1 links.
 */
@NullMarked
package dev.lightloom.planner.baselines.optical;

import org.jspecify.annotations.NullMarked;
