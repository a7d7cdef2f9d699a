/**
 * Admits services one at a time across the IP and the optical layer, and releases them again. {@link
 * dev.lightloom.planner.services.engine.Provisioner} is the way in, for planning and for simulation alike. Routers,
 * sites, fibers and risks are numbers here, and bandwidth is a whole number of units that the caller chooses.
 */
@NullMarked
package dev.lightloom.planner.services.engine;

import org.jspecify.annotations.NullMarked;
