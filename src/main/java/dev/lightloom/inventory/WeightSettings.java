package dev.lightloom.inventory;

/**
 * Limits on the optimization of IGP weights.
 *
 * @param maxLatencyStretch how much slower than under the starting weights a path may become; infinite when not stated
 * @param maxChanges how many weights may differ from the starting ones; {@link Integer#MAX_VALUE} when not stated
 */
public record WeightSettings(Method method, int maxWeight, double maxLatencyStretch, int maxChanges) {
    public enum Method {
        SEARCH,
        ANNEALING,
        ILP
    }
}
