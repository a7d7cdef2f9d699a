/**
 * What every stage works on: the inventory in numbers, its failures, the layout of links under search, and the draft
 * that names them again.
 */
@NullMarked
package dev.lightloom.planner.model;

import org.jspecify.annotations.NullMarked;
