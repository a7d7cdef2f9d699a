/**
 * Finds IGP weights that give the most pairs of routers, and the most traffic, a loop-free alternate. It looks only
 * at shortest paths and shared risks, which makes a step take microseconds. Whether the traffic fits is not asked
 * here.
 */
@NullMarked
package dev.lightloom.planner.weights.search;

import org.jspecify.annotations.NullMarked;
