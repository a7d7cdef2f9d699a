/**
 * What the optical equipment of each site is told: ROADM connections, transponders, regenerators and protection
 * switches. The records are the variables of the ROADM templates, and name no vendor's model.
 */
@NullMarked
package dev.lightloom.render.optical;

import org.jspecify.annotations.NullMarked;
