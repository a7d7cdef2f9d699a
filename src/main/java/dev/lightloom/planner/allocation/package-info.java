/**
 * Makes a draft physical: frequencies, regenerators, ports, addresses and numbers. For every resource a value that
 * the inventory states comes first, a deployed value second and a new one last.
 */
@NullMarked
package dev.lightloom.planner.allocation;

import org.jspecify.annotations.NullMarked;
