/**
 * The design methods of chapter 3 of the dissertation: NetDesign, REMOVE, ADD and FIXED. They run on the same
 * evaluator as the default method, under Lightloom's forwarding model.
 */
@NullMarked
package dev.lightloom.planner.baselines.topology;

import org.jspecify.annotations.NullMarked;
