package dev.lightloom.inventory;

import java.util.SortedMap;

/**
 * The optical switch of a site.
 *
 * @param addDropPorts how many lightpath segments can end here; {@link Integer#MAX_VALUE} when not stated
 * @param degrees the degree numbers that the inventory states, by fiber
 */
public record Roadm(
        String name,
        String description,
        String site,
        RoadmPlatform platform,
        int addDropPorts,
        SortedMap<String, Integer> degrees,
        Vars.Mapping vars) {}
