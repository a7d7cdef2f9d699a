package dev.lightloom.planner.model;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two routers, by number. */
public record RouterPair(int first, int second) {
    /** The pair with the lower number first. */
    public static RouterPair of(int one, int other) {
        return new RouterPair(Math.min(one, other), Math.max(one, other));
    }

    /** Every unordered pair. */
    public static Stream<RouterPair> all(int routers) {
        return IntStream.range(0, routers)
                .boxed()
                .flatMap(
                        first -> IntStream.range(first + 1, routers).mapToObj(second -> new RouterPair(first, second)));
    }
}
