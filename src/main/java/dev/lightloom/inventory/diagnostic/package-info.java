/**
 * Input text, places in it, and what is said about them. Every reader decodes its files and words its complaints
 * here, so all of them accept the same encodings and report in the same form.
 */
@NullMarked
package dev.lightloom.inventory.diagnostic;

import org.jspecify.annotations.NullMarked;
