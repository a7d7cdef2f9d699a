package dev.lightloom.planner.services.engine;

import java.util.List;

/**
 * Why a service was not admitted.
 *
 * @param bottlenecks what stands in the way; found only under persistent rules
 */
public record Refusal(String reason, List<String> bottlenecks) implements Admission {}
