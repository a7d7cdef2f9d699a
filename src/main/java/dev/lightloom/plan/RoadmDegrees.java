package dev.lightloom.plan;

import java.util.SortedMap;

/** The degree, counted from 1, at which each fiber enters a ROADM. */
public record RoadmDegrees(String name, SortedMap<String, Integer> degrees) {}
