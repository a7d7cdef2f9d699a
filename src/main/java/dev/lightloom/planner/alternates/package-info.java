/**
 * Chooses loop-free alternates, one for each direction of a link. A neighbour that is loop-free for the far end of a
 * link is loop-free for everything behind it, so one choice serves all destinations and every platform can pin it.
 */
@NullMarked
package dev.lightloom.planner.alternates;

import org.jspecify.annotations.NullMarked;
