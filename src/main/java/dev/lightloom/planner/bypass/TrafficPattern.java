package dev.lightloom.planner.bypass;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.RsvpSettings;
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
    List<Demand> demands(Backbone backbone) {
        int routers = backbone.network().routerCount();
        PathSearch search = PathSearch.forBypasses(backbone, RsvpSettings.Scheme.PURE_FRR);
        int[] hops = IntStream.range(0, routers * routers)
                .map(pair -> search.cheapest(pair / routers, pair % routers, (previous, arc) -> 1).length)
                .toArray();
        int diameter = Arrays.stream(hops).max().orElse(0);
        SplittableRandom random =
                new SplittableRandom(backbone.network().design().seed());
        double[] units = Arrays.stream(hops)
                .mapToDouble(distance -> distance == 0 ? 0 : draw(distance, diameter, random.nextDouble()))
                .toArray();
        double scale = TOTAL_GBPS / Arrays.stream(units).sum();
        return IntStream.range(0, hops.length)
                .filter(pair -> hops[pair] > 0)
                .mapToObj(pair -> new Demand(
                        backbone.routerName(pair / routers), backbone.routerName(pair % routers), scale * units[pair]))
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
