/**
 * Answers what-if questions about a plan from the verifier's replay. Each answer is a record, which is its JSON, and
 * can print itself as text.
 */
@NullMarked
package dev.lightloom.report.explain;

import org.jspecify.annotations.NullMarked;
