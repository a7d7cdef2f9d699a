/**
 * Shows a plan to people: report.html, the map and the patch list. What it says about failures comes from the
 * verifier's replay, so it agrees with {@code verify} and {@code explain}.
 */
@NullMarked
package dev.lightloom.report;

import org.jspecify.annotations.NullMarked;
