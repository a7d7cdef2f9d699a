/**
 * Turns an inventory, and the plan that is deployed if there is one, into a plan. {@link
 * dev.lightloom.planner.Planner} is the whole pipeline; each stage has a subpackage.
 */
@NullMarked
package dev.lightloom.planner;

import org.jspecify.annotations.NullMarked;
