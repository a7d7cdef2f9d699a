package dev.lightloom.verify.replay;

/**
 * What one failure does, with the loads of demands and services together.
 *
 * @param excusedDemands how many demands have no fibers left between their ends
 */
public record Outcome(Failure failure, Outage outage, Repairing repairing, Converged converged, int excusedDemands) {}
