package dev.lightloom.inventory;

/**
 * What a kind of ROADM can be told, from the descriptor beside its templates.
 *
 * @param namePattern the regular expression that a device name must match
 * @param nameRule that expression in words
 */
public record RoadmPlatform(String name, String namePattern, String nameRule) {}
