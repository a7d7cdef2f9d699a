/**
 * What every layer shares: the two kinds of error that reach a user, progress reporting, and the formats of printed
 * results. Nothing here knows about networks.
 */
@NullMarked
package dev.lightloom.support;

import org.jspecify.annotations.NullMarked;
