package dev.lightloom.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.allocation.Allocator;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.DraftLink;
import dev.lightloom.support.Table;
import dev.lightloom.testing.Inventories;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Allocation alone, on a square grid of sites with random links between sites that are a few fibers apart. */
public final class AllocationBenchmark {
    private static final int SIDE = 23;
    private static final int LINKS = 2500;

    private AllocationBenchmark() {}

    public static void main(String[] args) {
        Inventory inventory = Inventories.parse(grid());
        Random random = new Random(1);
        Draft draft = Draft.of(
                IntStream.range(0, LINKS).mapToObj(id -> link("l" + id, random)).toList(), List.of());
        long start = System.nanoTime();
        Plan fresh = Allocator.allocate(inventory, draft, null);
        long middle = System.nanoTime();
        Plan again = Allocator.allocate(inventory, Draft.of(fresh), fresh);
        long end = System.nanoTime();
        assertThat(again).isEqualTo(fresh);
        List<String> row = Stream.of(
                        inventory.routers().size(),
                        fresh.links().stream()
                                .mapToInt(link -> link.lightpaths().size())
                                .sum(),
                        (middle - start) / 1_000_000,
                        (end - middle) / 1_000_000)
                .map(Object::toString)
                .toList();
        System.out.println(new Table(
                        "Allocation",
                        List.of("Routers", "Lightpaths", "Fresh, ms", "Against its own plan, ms"),
                        List.of(row))
                .text());
    }

    private static DraftLink link(String id, Random random) {
        int east = 1 + random.nextInt(4);
        int south = random.nextInt(4);
        int first = random.nextInt(SIDE - south) * SIDE + random.nextInt(SIDE - east);
        List<String> route = Stream.concat(
                        IntStream.range(0, east).mapToObj(step -> "e" + (first + step)),
                        IntStream.range(0, south).mapToObj(step -> "s" + (first + east + step * SIDE)))
                .toList();
        return new DraftLink(
                id,
                new Ends("r" + first, "r" + (first + east + south * SIDE)),
                10,
                route,
                List.of(),
                random.nextBoolean() ? "100g" : "400g",
                1 + random.nextInt(3));
    }

    private static String grid() {
        return "format: 1\nname: grid\ntransceivers:\n  100g: {rate_gbps: 100, port_cost: 10}\n  400g: {rate_gbps: 400, port_cost: 25, width_ghz: 75, reach_km: 500}\n"
                + "demands: [{from: r0, to: r1, gbps: 1}]\n"
                + "sites:\n" + lines(site -> "n" + site + ": {}")
                + "roadms:\n" + lines(site -> "o" + site + ": {site: n" + site + ", platform: openconfig}")
                + "routers:\n" + lines(site -> "r" + site + ": {site: n" + site + ", platform: iosxr}")
                + "fibers:\n" + lines(site -> site % SIDE == SIDE - 1 ? "" : fiber("e", site, site + 1))
                + lines(site -> site / SIDE == SIDE - 1 ? "" : fiber("s", site, site + SIDE));
    }

    private static String fiber(String direction, int from, int to) {
        return direction + from + ": {ends: [n" + from + ", n" + to + "], length_km: 100}";
    }

    private static String lines(IntFunction<String> line) {
        return IntStream.range(0, SIDE * SIDE)
                .mapToObj(site -> "  " + line.apply(site) + "\n")
                .collect(Collectors.joining());
    }
}
