/**
 * Turns other topology formats into inventories. Each reader yields the same plain {@code Topology}; one step then
 * makes a network of it that can be planned, and notes all that it had to guess, rename or leave out.
 */
@NullMarked
package dev.lightloom.inventory.importer;

import org.jspecify.annotations.NullMarked;
