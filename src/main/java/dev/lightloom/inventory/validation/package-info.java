/**
 * The checks that look across entries, one class for each subject. They run on whatever could be read, so that one
 * run finds every problem, and they keep quiet where a dropped entry would make them guess.
 */
@NullMarked
package dev.lightloom.inventory.validation;

import org.jspecify.annotations.NullMarked;
