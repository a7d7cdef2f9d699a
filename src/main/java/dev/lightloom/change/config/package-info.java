/**
 * What differs between two versions of a device's file: the changed lines within their stanzas, and the commands that
 * take a running router from one version to the other. It works on the text, so it covers users' own templates too,
 * and names those of their lines for which it knows no command.
 */
@NullMarked
package dev.lightloom.change.config;

import org.jspecify.annotations.NullMarked;
