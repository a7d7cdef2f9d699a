/**
 * The papers' methods, which Lightloom's own are measured against. The rest of the planner knows them only through
 * {@link dev.lightloom.planner.baselines.Baselines}.
 */
@NullMarked
package dev.lightloom.planner.baselines;

import org.jspecify.annotations.NullMarked;
