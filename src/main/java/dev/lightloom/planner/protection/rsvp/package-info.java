/**
 * RSVP-TE: an explicit LSP for each demand, and RFC 4090 facility bypasses that share no risk with what they protect.
 * {@link dev.lightloom.planner.protection.rsvp.RsvpProtection} is the way in; links are sized by replaying its tunnels.
 */
@NullMarked
package dev.lightloom.planner.protection.rsvp;

import org.jspecify.annotations.NullMarked;
