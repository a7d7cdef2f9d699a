/**
 * The filters, tests, methods and functions that Jinja templates may call. Each answers as Jinja2, Python or Ansible
 * does, or refuses.
 */
@NullMarked
package dev.lightloom.render.template.jinja.library;

import org.jspecify.annotations.NullMarked;
