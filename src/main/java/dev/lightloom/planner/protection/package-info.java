/**
 * The ways to keep traffic flowing until the IGP has converged, behind
 * {@link dev.lightloom.planner.protection.ProtectionScheme}.
 */
@NullMarked
package dev.lightloom.planner.protection;

import org.jspecify.annotations.NullMarked;
