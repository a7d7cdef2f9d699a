/**
 * Answers "how much can this network take?" by offering random requests to the engine that also admits the
 * inventory's services. {@link dev.lightloom.simulation.Simulator} runs an experiment, and its result prints as a
 * table, JSON, CSV or a plot.
 */
@NullMarked
package dev.lightloom.simulation;

import org.jspecify.annotations.NullMarked;
