/**
 * The Jinja language: reads a template into statements and expressions, and runs them. A template gives the text that
 * Jinja2 gives under Ansible, or an error; {@code JinjaConformanceIT} holds that against the real ones.
 */
@NullMarked
package dev.lightloom.render.template.jinja;

import org.jspecify.annotations.NullMarked;
