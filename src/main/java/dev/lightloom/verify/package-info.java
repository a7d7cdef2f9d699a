/**
 * Holds a plan to its inventory, whoever wrote it: the optical layer, the numbering, and the forwarding model under
 * every promised failure. It shares no code with the planner, and answers a damaged plan with findings.
 */
@NullMarked
package dev.lightloom.verify;

import org.jspecify.annotations.NullMarked;
