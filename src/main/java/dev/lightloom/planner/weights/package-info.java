/**
 * The stage of the planner that chooses IGP weights, and the alternates that go with them. A fast search proposes
 * weights by coverage alone; the exact evaluator then holds them to capacity, shared fibers and the promise.
 */
@NullMarked
package dev.lightloom.planner.weights;

import org.jspecify.annotations.NullMarked;
