package dev.lightloom.render.export;

import java.util.List;

/**
 * A file for another tool.
 *
 * @param warnings where the file departs from the network, or from what its user would expect
 */
public record Export(String text, List<String> warnings) {}
