package dev.lightloom.planner.protection.optical;

import java.util.Arrays;

/**
 * Loads on many resources, and a weighted sum of how far they exceed their limits. Whole numbers keep additions exactly
 * undoable.
 */
final class Congestion {
    /** The penalty for a typical amount too much, on a resource of weight 1. */
    static final int UNIT = 4;

    private final long grain;
    private final long[] loads;
    private final int[] excesses;
    private final int[] extraWeights;
    private final int[] overloaded;
    private final int[] places;
    private int overloadedCount;
    private long penalty;

    Congestion(int resources, double typicalAmount) {
        grain = Math.max(1, (long) Math.ceil(typicalAmount / UNIT));
        loads = new long[resources];
        excesses = new int[resources];
        extraWeights = new int[resources];
        overloaded = new int[resources];
        places = new int[resources];
    }

    /** A resource's limit may change only while it has no load. */
    void add(int resource, long amount, long limit) {
        long load = loads[resource] + amount;
        loads[resource] = load;
        if (load > limit || load - amount > limit) {
            setExcess(resource, load > limit ? (int) ((load - limit + grain - 1) / grain) : 0);
        }
    }

    private void setExcess(int resource, int excess) {
        int before = excesses[resource];
        excesses[resource] = excess;
        penalty += (long) (excess - before) * (1 + extraWeights[resource]);
        if (before == 0) {
            places[resource] = overloadedCount;
            overloaded[overloadedCount++] = resource;
        } else if (excess == 0) {
            int last = overloaded[--overloadedCount];
            overloaded[places[resource]] = last;
            places[last] = places[resource];
        }
    }

    /** 0 only if everything fits. */
    long penalty() {
        return penalty;
    }

    int overloadedCount() {
        return overloadedCount;
    }

    int overloaded(int index) {
        return overloaded[index];
    }

    void raiseWeight(int resource) {
        extraWeights[resource]++;
        penalty += excesses[resource];
    }

    void halveWeights() {
        Arrays.setAll(extraWeights, resource -> extraWeights[resource] / 2);
        penalty = Arrays.stream(overloaded, 0, overloadedCount)
                .mapToLong(resource -> (long) excesses[resource] * (1 + extraWeights[resource]))
                .sum();
    }
}
