package dev.lightloom.planner.baselines.bypass;

import dev.lightloom.planner.model.Layout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds areas, which the paper draws by hand. An area starts as the smallest cycle round the busiest stretch that is not
 * yet protected, and grows by swapping one of its links for a path through outside routers (the Grow operation of Doucette,
 * He, Grover and Yang, 2003). So it has a Hamiltonian cycle at every step.
 */
final class AreaDivision {
    /** The paper's areas hold up to about this share of the routers. */
    private static final double SHARE_OF_ROUTERS = 0.6;

    private static final int SMALLEST_LIMIT = 5;
    private static final int LARGEST_LIMIT = 16;

    private final WorkingTraffic traffic;
    private final Layout layout;
    private final int mostRouters;

    AreaDivision(WorkingTraffic traffic) {
        this.traffic = traffic;
        layout = traffic.layout();
        mostRouters = Math.max(SMALLEST_LIMIT, Math.min(LARGEST_LIMIT, (int)
                Math.ceil(SHARE_OF_ROUTERS * layout.network().routerCount())));
    }

    List<Cycle> cycles(List<Stretch> stretches) {
        List<Cycle> cycles = new ArrayList<>();
        List<Stretch> open = new ArrayList<>(stretches);
        while (!open.isEmpty()) {
            Cycle cycle = grow(Cycle.around(traffic, open.get(0)), open);
            cycles.add(cycle);
            open.removeIf(cycle::protects);
        }
        for (Cycle cycle : List.copyOf(cycles)) {
            if (stretches.stream()
                    .allMatch(stretch ->
                            cycles.stream().anyMatch(other -> !other.equals(cycle) && other.protects(stretch)))) {
                cycles.remove(cycle);
            }
        }
        return List.copyOf(cycles);
    }

    private Cycle grow(Cycle cycle, List<Stretch> open) {
        long before = open.stream().filter(cycle::protects).count();
        ToDoubleFunction<Cycle> gainPerRouter = wider ->
                (double) (open.stream().filter(wider::protects).count() - before) / (wider.length() - cycle.length());
        return IntStream.range(0, cycle.length())
                .boxed()
                .flatMap(position -> widened(cycle, position).stream())
                .filter(wider -> wider.length() <= mostRouters && gainPerRouter.applyAsDouble(wider) > 0)
                .max(Comparator.comparingDouble(gainPerRouter))
                .map(wider -> grow(wider, open))
                .orElse(cycle);
    }

    private Optional<Cycle> widened(Cycle cycle, int position) {
        int from = layout.tail(cycle.arcs().get(position));
        int to = layout.head(cycle.arcs().get(position));
        List<Integer> ear = traffic.shortest(
                from,
                to,
                arc -> layout.head(arc) == to
                        ? layout.tail(arc) == from
                        : cycle.routers().contains(layout.head(arc)));
        List<Integer> arcs = new ArrayList<>(cycle.arcs());
        arcs.remove(position);
        arcs.addAll(position, ear);
        return ear.isEmpty() ? Optional.empty() : Optional.of(Cycle.of(layout, arcs, -1));
    }
}
