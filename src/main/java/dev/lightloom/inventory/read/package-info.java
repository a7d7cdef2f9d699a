/**
 * The way from files to a valid inventory: finding and decoding the files, joining them, binding their keys and
 * running the checks. Every problem on the way is gathered, so one run reports them all.
 */
@NullMarked
package dev.lightloom.inventory.read;

import org.jspecify.annotations.NullMarked;
