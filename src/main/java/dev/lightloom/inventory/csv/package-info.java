/**
 * CSV as spreadsheets save it: with any of the usual separators, empty rows and columns, and a position for every
 * cell.
 */
@NullMarked
package dev.lightloom.inventory.csv;

import org.jspecify.annotations.NullMarked;
