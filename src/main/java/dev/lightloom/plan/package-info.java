/**
 * A plan as an immutable value, and its stored form, plan.json. A plan that was written elsewhere may leave out
 * everything that only rendering needs, so those values are nullable or may be empty.
 */
@NullMarked
package dev.lightloom.plan;

import org.jspecify.annotations.NullMarked;
