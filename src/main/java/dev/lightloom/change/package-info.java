/**
 * Compares two outputs, from folders or from git: the network, its protection, each device's files, and the commands
 * and order of work that lead from one to the other.
 */
@NullMarked
package dev.lightloom.change;

import org.jspecify.annotations.NullMarked;
