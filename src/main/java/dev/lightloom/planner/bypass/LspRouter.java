package dev.lightloom.planner.bypass;

import static java.util.Objects.requireNonNull;

import dev.lightloom.planner.routing.Layout;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Routes LSPs along the IGP's shortest paths, and off them only to avoid a hop that no bypass can protect. */
final class LspRouter {
    /** More than any path weighs. */
    private static final double PER_EXPOSURE = 1e11;

    private final Backbone backbone;
    private final Layout layout;
    private final Facilities facilities;
    private final PathSearch search;
    private final boolean repairs;

    LspRouter(Facilities facilities) {
        this.facilities = facilities;
        backbone = facilities.backbone();
        layout = backbone.layout();
        search = PathSearch.forLsps(backbone);
        repairs = backbone.network().design().repairedFraction() > 0;
    }

    /**
     * A path for each trunk. A deployed path stays unless another is better protected. Of equally short paths a new LSP
     * takes the least loaded, the largest LSPs choosing first.
     */
    Map<Trunk, int[]> route(List<Trunk> trunks, Function<Trunk, int[]> deployed) {
        double[] loadGbps = new double[backbone.arcCount()];
        double tieBreak = 1
                / (1
                        + backbone.network().routerCount()
                                * trunks.stream().mapToDouble(Trunk::gbps).sum());
        Map<Trunk, int[]> paths = new LinkedHashMap<>();
        trunks.forEach(trunk -> paths.put(trunk, deployed.apply(trunk)));
        Comparator<Trunk> order = Comparator.<Trunk, Boolean>comparing(
                        trunk -> requireNonNull(paths.get(trunk)).length == 0)
                .thenComparingDouble(trunk -> -trunk.gbps());
        for (Trunk trunk : trunks.stream().sorted(order).toList()) {
            int[] path = requireNonNull(paths.get(trunk));
            if (path.length == 0 || exposure(trunk, path) > 0) {
                int[] fresh = cheapest(trunk, arc -> layout.weight(arc >> 1) + tieBreak * loadGbps[arc]);
                path = path.length == 0 || exposure(trunk, fresh) < exposure(trunk, path) ? fresh : path;
            }
            paths.put(trunk, path);
            Arrays.stream(path).forEach(arc -> loadGbps[arc] += trunk.gbps());
        }
        return paths;
    }

    int[] shortest(Trunk trunk) {
        return cheapest(trunk, arc -> layout.weight(arc >> 1));
    }

    /** The cheapest of the least exposed paths. */
    int[] cheapest(Trunk trunk, IntToDoubleFunction price) {
        return search.cheapest(trunk.head(), trunk.tail(), (previous, arc) -> {
            int router = layout.head(arc);
            int exposure = (previous < 0 ? 0 : exposure(trunk, facilities.guarding(previous, router)))
                    + (router == trunk.tail() ? exposure(trunk, facilities.guarding(arc, router)) : 0);
            return price.applyAsDouble(arc) + PER_EXPOSURE * exposure;
        });
    }

    /** How many failures, hop by hop, would cut the LSP short although its ends are alive and joined by fiber. */
    int exposure(Trunk trunk, int[] path) {
        return IntStream.range(0, path.length)
                .map(position -> exposure(trunk, facilities.guarding(path, position)))
                .sum();
    }

    int exposure(Trunk trunk, Facility facility) {
        int count = 0;
        for (int failure = facility.exposed.nextSetBit(0);
                failure >= 0 && repairs;
                failure = facility.exposed.nextSetBit(failure + 1)) {
            count += backbone.parts(backbone.failure(failure), trunk.head(), trunk.tail()) ? 0 : 1;
        }
        return count;
    }
}
