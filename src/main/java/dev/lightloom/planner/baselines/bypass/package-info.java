/**
 * Pure fast reroute and the four hybrid p-cycle schemes of Cao, Rouskas, Wang and Tang, "Hybrid FRR/p-cycle design
 * for link and node protection in MPLS networks", with that paper's accounting, which knows nothing of fibers. A linear
 * program bounds them all.
 */
@NullMarked
package dev.lightloom.planner.baselines.bypass;

import org.jspecify.annotations.NullMarked;
