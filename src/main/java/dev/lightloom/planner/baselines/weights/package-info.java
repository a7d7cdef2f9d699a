/**
 * The annealing and the integer program of Rétvári, Csikor, Tapolcai, Enyedi and Császár, for the weights that give
 * the most pairs a loop-free alternate.
 */
@NullMarked
package dev.lightloom.planner.baselines.weights;

import org.jspecify.annotations.NullMarked;
