/**
 * The operator's description of a network, as immutable values with every default filled in. Named things are kept in
 * name order, so nothing downstream can depend on how the files were arranged.
 */
@NullMarked
package dev.lightloom.inventory;

import org.jspecify.annotations.NullMarked;
