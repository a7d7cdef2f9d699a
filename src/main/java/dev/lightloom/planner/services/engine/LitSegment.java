package dev.lightloom.planner.services.engine;

/** A stretch of a lightpath that keeps its frequency. It takes an add/drop port at both its sites. */
public record LitSegment(int startSite, int endSite, Route route, int firstSlot, int slots) {}
