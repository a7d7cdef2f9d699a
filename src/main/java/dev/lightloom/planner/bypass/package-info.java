/**
 * RSVP-TE: an explicit LSP for each demand, and RFC 4090 facility bypasses that share no risk with what they protect.
 * {@link dev.lightloom.planner.bypass.BypassPlanner} is the stage; links are sized by replaying its tunnels.
 */
@NullMarked
package dev.lightloom.planner.bypass;

import org.jspecify.annotations.NullMarked;
