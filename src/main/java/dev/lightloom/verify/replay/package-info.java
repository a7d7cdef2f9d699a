/**
 * The forwarding model: where traffic goes before a failure, while routers repair it locally, and after the IGP has
 * converged. It reports loads and losses and judges nothing. It shares no code with the planner.
 */
@NullMarked
package dev.lightloom.verify.replay;

import org.jspecify.annotations.NullMarked;
