package dev.lightloom.planner.allocation;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;

/** Values that are in use, and what it means to clash with one. */
interface Occupancy<V> {
    boolean isFree(V value);

    void add(V value);

    /** Two values clash when their keys are equal. */
    static <V, K> Occupancy<V> by(Function<V, K> key) {
        Set<K> keys = new HashSet<>();
        return new Occupancy<>() {
            @Override
            public boolean isFree(V value) {
                return !keys.contains(key.apply(value));
            }

            @Override
            public void add(V value) {
                keys.add(key.apply(value));
            }
        };
    }
}
