/**
 * Chooses, for given weights, the alternates that protect the most destinations without a loop or an overflow, and
 * tells what is still lost. Every choice is checked by the exact evaluator.
 */
@NullMarked
package dev.lightloom.planner.weights.protection;

import org.jspecify.annotations.NullMarked;
