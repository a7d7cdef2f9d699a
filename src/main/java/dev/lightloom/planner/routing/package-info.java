/**
 * The planner's working model: the inventory as numbers and flat arrays, a layout of links that can be changed and
 * changed back, and an evaluator that replays the forwarding model on it. A search calls the evaluator up to a
 * million times, so nothing on its path allocates.
 */
@NullMarked
package dev.lightloom.planner.routing;

import org.jspecify.annotations.NullMarked;
