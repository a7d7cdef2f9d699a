package dev.lightloom.planner.baselines.bypass;

import dev.lightloom.inventory.Demand;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.ShortestPaths;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The four patterns of section 5 of Cao, Rouskas, Wang and Tang: a demand for every ordered pair of routers. */
public enum TrafficPattern {
    EQUAL,
    UNIFORM,
    /** Near routers exchange more. */
    LOCALITY,
    /** Far routers exchange more. */
    REVERSE_LOCALITY;

    /** The paper scales every pattern to this sum. */
    static final double TOTAL_GBPS = 1000;

    /** Distances are hops over the IP links, and the design's seed draws the rates. */
    public List<Demand> demands(Layout layout) {
        int routers = layout.network().routerCount();
        Layout byHops = layout.copy(layout.slotsInUse());
        byHops.links().forEach(link -> byHops.setWeight(link, 1));
        ShortestPaths paths = Evaluator.of(byHops).orElseThrow().paths();
        int[] hops = IntStream.range(0, routers * routers)
                .map(pair -> (int) paths.distance(pair / routers, pair % routers))
                .toArray();
        int diameter = Arrays.stream(hops).max().orElse(0);
        SplittableRandom random = new SplittableRandom(layout.network().search().seed());
        double[] units = Arrays.stream(hops)
                .mapToDouble(distance -> distance == 0 ? 0 : draw(distance, diameter, random.nextDouble()))
                .toArray();
        double scale = TOTAL_GBPS / Arrays.stream(units).sum();
        return IntStream.range(0, hops.length)
                .filter(pair -> hops[pair] > 0)
                .mapToObj(pair -> new Demand(
                        layout.network().routerName(pair / routers),
                        layout.network().routerName(pair % routers),
                        scale * units[pair]))
                .toList();
    }

    private double draw(int hops, int diameter, double chance) {
        return switch (this) {
            case EQUAL -> 1;
            case UNIFORM -> 20 * chance;
            case LOCALITY -> 4 * (diameter - hops) + 3 * chance;
            case REVERSE_LOCALITY -> 4 * (hops - 1) + 3 * chance;
        };
    }
}
