/**
 * Optical protection where it pays, after chapter 2 of the dissertation "IP Fast Reroute LFA over WDM": the fewest
 * 1+1 links in a full mesh, its lower bounds, and the two regular designs for dual-router sites. Other networks get
 * their 1+1 links from the general topology search.
 */
@NullMarked
package dev.lightloom.planner.protection.optical;

import org.jspecify.annotations.NullMarked;
