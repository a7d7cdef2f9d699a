package dev.lightloom.render.template.jinja;

import java.util.Map;

/** A parsed file: its statements, and the blocks that stand anywhere in them. */
record Template(Body body, Map<String, Body> blocks) {}
