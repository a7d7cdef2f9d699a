/**
 * Tables as spreadsheets save them, in CSV or .xlsx. A {@code Sheet} is the cells with their places; a {@code HeadedRows}
 * is a sheet under its heading, and keeps account of the rows and columns that its reader did not use.
 */
@NullMarked
package dev.lightloom.inventory.csv;

import org.jspecify.annotations.NullMarked;
