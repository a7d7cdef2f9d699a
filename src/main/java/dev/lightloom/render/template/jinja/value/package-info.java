/**
 * Python's values as a Jinja template meets them, with their operators and printed forms. A value is a {@code String},
 * {@code BigInteger}, {@code Double}, {@code Boolean}, {@code List}, {@code Map} or one of the types here, and never null.
 */
@NullMarked
package dev.lightloom.render.template.jinja.value;

import org.jspecify.annotations.NullMarked;
