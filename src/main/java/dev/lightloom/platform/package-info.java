/**
 * The kinds of device that Lightloom can configure. A platform is a folder of templates with a descriptor,
 * platform.yaml; the built-in folders are in the jar, and a user's folder may change them or add to them.
 */
@NullMarked
package dev.lightloom.platform;

import org.jspecify.annotations.NullMarked;
