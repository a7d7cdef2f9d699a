/**
 * Analyses a network as it stands: how many pairs of routers and how much traffic loop-free alternates protect, why
 * the rest is unprotected, and which new links would help most.
 */
@NullMarked
package dev.lightloom.planner.weights.coverage;

import org.jspecify.annotations.NullMarked;
