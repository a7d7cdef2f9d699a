/**
 * Chooses the IP links, their fiber routes and their alternates. One annealing search serves both to design a network
 * afresh at the least cost and to repair a deployed one with the least disruption.
 */
@NullMarked
package dev.lightloom.planner.topology;

import org.jspecify.annotations.NullMarked;
