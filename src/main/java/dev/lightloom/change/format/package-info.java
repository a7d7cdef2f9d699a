/**
 * Writes a diff for people: as text for a terminal, and as Markdown for a pull-request comment.
 */
@NullMarked
package dev.lightloom.change.format;

import org.jspecify.annotations.NullMarked;
