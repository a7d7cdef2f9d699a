/**
 * The Java API: load an inventory, plan, verify and render. This is the only package that stays compatible between
 * releases. Its types are opaque, and details are offered as the same JSON that the commands print.
 */
@NullMarked
package dev.lightloom.api;

import org.jspecify.annotations.NullMarked;
