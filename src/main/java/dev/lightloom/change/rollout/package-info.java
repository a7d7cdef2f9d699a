/**
 * Orders the work between two plans make-before-break, and replays the network after each step with the verifier.
 */
@NullMarked
package dev.lightloom.change.rollout;

import org.jspecify.annotations.NullMarked;
