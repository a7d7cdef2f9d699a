/**
 * Pure fast reroute and the four hybrid p-cycle schemes of Cao, Rouskas, Wang and Tang, "Hybrid FRR/p-cycle design
 * for link and node protection in MPLS networks", with that paper's accounting. It sees only the IP graph, and knows
 * nothing of fibers.
 */
@NullMarked
package dev.lightloom.planner.bypass.cycles;

import org.jspecify.annotations.NullMarked;
