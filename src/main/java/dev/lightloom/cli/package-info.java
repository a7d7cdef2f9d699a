/**
 * The command line: one class for each command. A command reads its options, calls the layer that does the work and
 * prints the result.
 */
@NullMarked
package dev.lightloom.cli;

import org.jspecify.annotations.NullMarked;
