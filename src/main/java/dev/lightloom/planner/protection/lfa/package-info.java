/**
 * Chooses loop-free alternates, for each direction of a link. A neighbour that is loop-free for the far end of a link
 * is loop-free for everything behind it, so one choice serves all destinations and every platform can pin it. Under
 * unequal weights a few more cover what that one leaves.
 */
@NullMarked
package dev.lightloom.planner.protection.lfa;

import org.jspecify.annotations.NullMarked;
