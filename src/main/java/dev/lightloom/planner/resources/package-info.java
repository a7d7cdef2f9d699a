/**
 * What links are made of, and how much of it there is. Every stage sizes its bundles here and books them in one
 * {@link dev.lightloom.planner.resources.Ledger}.
 */
@NullMarked
package dev.lightloom.planner.resources;

import org.jspecify.annotations.NullMarked;
