package dev.lightloom.planner.services.engine;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Fibers in the order in which light crosses them. There are none between two routers of one site. */
public final class Route {
    public static final Route NONE = new Route(new int[0]);

    final int[] fibers;

    private Route(int[] fibers) {
        this.fibers = fibers;
    }

    public static Route of(IntStream fibers) {
        return new Route(fibers.toArray());
    }

    public IntStream stream() {
        return Arrays.stream(fibers);
    }

    public int size() {
        return fibers.length;
    }

    public boolean isEmpty() {
        return fibers.length == 0;
    }

    Route part(int from, int to) {
        return new Route(Arrays.copyOfRange(fibers, from, to));
    }
}
