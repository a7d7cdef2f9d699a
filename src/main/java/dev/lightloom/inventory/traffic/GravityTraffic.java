package dev.lightloom.inventory.traffic;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.Inventory;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Random traffic by the gravity model (section 3.4.1 of the dissertation on LFA over WDM). Each endpoint draws how much
 * it sends and how much it receives from an exponential distribution, and a demand is the product of the two.
 */
public final class GravityTraffic {
    private static final double STEPS_PER_GBPS = 1e6;

    private GravityTraffic() {}

    /** Traffic between all sites that have a router, named as in {@link Inventory#demands()}. */
    public static List<Demand> of(Inventory inventory, long seed, double largestGbps) {
        Endpoints endpoints = new Endpoints(inventory);
        return between(endpoints.sitesWithRouters(), endpoints::canonical, seed, largestGbps)
                .sorted(Demand.ORDER)
                .toList();
    }

    /** One demand for every ordered pair, in whole kb/s, scaled so that the largest is {@code largestGbps}. */
    public static List<Demand> between(Collection<String> endpoints, long seed, double largestGbps) {
        return between(endpoints, UnaryOperator.identity(), seed, largestGbps).toList();
    }

    private static Stream<Demand> between(
            Collection<String> endpoints, UnaryOperator<String> naming, long seed, double largestGbps) {
        // Random's sequence is fixed by its specification, but its first draw hardly varies with a small seed.
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<Mass> masses = endpoints.stream()
                .sorted()
                .map(name -> new Mass(naming.apply(name), exponential(random), exponential(random)))
                .toList();
        double largest = products(masses).mapToDouble(Demand::gbps).max().orElse(1);
        return products(masses)
                .map(demand -> new Demand(
                        demand.from(),
                        demand.to(),
                        Math.max(1, Math.rint(demand.gbps() / largest * largestGbps * STEPS_PER_GBPS))
                                / STEPS_PER_GBPS));
    }

    /** Computed afresh for each use, because there can be millions. */
    private static Stream<Demand> products(List<Mass> masses) {
        return masses.stream()
                .flatMap(from -> masses.stream()
                        .filter(to -> !to.equals(from))
                        .map(to -> new Demand(from.name(), to.name(), from.sends() * to.receives())));
    }

    private static double exponential(Random random) {
        return -StrictMath.log(1 - random.nextDouble());
    }

    private record Mass(String name, double sends, double receives) {}
}
