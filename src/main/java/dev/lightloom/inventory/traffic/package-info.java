/**
 * Gathers traffic from listed demands, tables and the gravity model into one demand for each ordered pair of
 * endpoints.
 */
@NullMarked
package dev.lightloom.inventory.traffic;

import org.jspecify.annotations.NullMarked;
