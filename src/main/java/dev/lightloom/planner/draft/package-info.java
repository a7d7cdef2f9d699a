/**
 * A design that is not yet physical: links, routes, sizes and repairs, but no frequencies, ports or addresses. Each
 * stage of the planner takes a draft and returns a better one.
 */
@NullMarked
package dev.lightloom.planner.draft;

import org.jspecify.annotations.NullMarked;
