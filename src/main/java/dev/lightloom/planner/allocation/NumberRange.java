package dev.lightloom.planner.allocation;

import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** The numbers from 1 to a limit at each of many places, such as the tunnels of each router. */
final class NumberRange {
    private record Place(Pool<Integer> pool, Pool<Integer>.Stock stock) {}

    private final ToIntFunction<String> limit;
    private final SortedMap<String, Place> places = new TreeMap<>();

    NumberRange(ToIntFunction<String> limit) {
        this.limit = limit;
    }

    void markDeployed(String place, int number) {
        at(place).pool().markDeployed(number);
    }

    Pool<Integer>.Claim claim(String place, String holder, Optional<Integer> deployed) {
        return at(place)
                .stock()
                .claim(holder)
                .keeping(deployed.filter(number -> number > 0 && number <= limit.applyAsInt(place)));
    }

    /** Settles every claim, and returns the stocks that ran out, by place. */
    SortedMap<String, Pool<Integer>.Stock> settle() {
        SortedMap<String, Pool<Integer>.Stock> exhausted = new TreeMap<>();
        places.forEach((name, place) -> {
            place.pool().settle();
            if (place.stock().unmet() > 0) {
                exhausted.put(name, place.stock());
            }
        });
        return exhausted;
    }

    private Place at(String place) {
        return places.computeIfAbsent(place, name -> {
            Pool<Integer> pool = Pool.ofDistinct();
            return new Place(pool, pool.stock(limit.applyAsInt(name), index -> index + 1));
        });
    }
}
