/**
 * The annealing loop, the score and the scale of effort that the searches share. It knows nothing of networks.
 */
@NullMarked
package dev.lightloom.planner.search;

import org.jspecify.annotations.NullMarked;
