/**
 * Admits the inventory's services on top of the design for its demands. {@link
 * dev.lightloom.planner.services.ServicePlanner} is the stage; it keeps deployed services where they are and hands
 * the rest to the engine in the subpackage.
 */
@NullMarked
package dev.lightloom.planner.services;

import org.jspecify.annotations.NullMarked;
