package dev.lightloom.planner.bypass;

import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.Sizing;
import java.util.stream.IntStream;

/** What the tunnels' loads cost, in Gb/s at the going price, so that a search can weigh one path against another. */
final class Bill {
    /**
     * Lightpaths come whole, so their price is flat almost everywhere. Charging for each Gb/s as well gives the search a
     * slope towards the next step down, and leaves the most headroom in what is bought.
     */
    private static final double PER_PEAK_GBPS = 0.5;

    private static final double PER_MISSING_GBPS = 1e3;

    private final Backbone backbone;
    private final Loads loads;
    private final Sizing sizing;
    private final double[] convergedGbps;
    private final double gbpsPerCost;
    private final double[] pricedGbps;
    private final double[] prices;

    Bill(Tunnels tunnels, Evaluator igp) {
        backbone = tunnels.backbone();
        loads = tunnels.loads();
        Layout layout = backbone.layout();
        sizing = new Sizing(layout);
        convergedGbps = layout.links()
                .mapToDouble(link -> backbone.network().design().restoreAll() ? igp.needGbps(link) : 0)
                .toArray();
        gbpsPerCost = 1
                / layout.links()
                        .mapToDouble(link -> layout.path(link).costPerGbps())
                        .filter(price -> price > 0 && Double.isFinite(price))
                        .average()
                        .orElse(1);
        pricedGbps = layout.links().mapToDouble(link -> -1).toArray();
        prices = new double[pricedGbps.length];
    }

    /** The most that the link carries in either direction, in any state of the promise. */
    double needGbps(int link) {
        return Math.max(convergedGbps[link], Math.max(loads.peakGbps(2 * link), loads.peakGbps(2 * link + 1)));
    }

    double convergedGbps(int link) {
        return convergedGbps[link];
    }

    /** Valid until the next call of any method. */
    Sizing size(int link) {
        return sizing.of(link, needGbps(link));
    }

    double cost() {
        return backbone.layout().links().mapToDouble(link -> size(link).cost()).sum();
    }

    double shortfallGbps() {
        return backbone.layout()
                .links()
                .mapToDouble(link -> size(link).shortfallGbps())
                .sum();
    }

    /** The arcs that tunnels fill beyond what their link can be given. */
    int[] overfullArcs() {
        return IntStream.range(0, backbone.arcCount())
                .filter(arc -> sizing.of(arc >> 1, loads.peakGbps(arc)).shortfallGbps() > 0 && sizing.lit())
                .toArray();
    }

    double total() {
        double total = 0;
        for (int link = 0; link < prices.length; link++) {
            total += price(link) + PER_PEAK_GBPS * (charged(2 * link) + charged(2 * link + 1));
        }
        return total;
    }

    /** How much the total would rise if the arc had to carry this much. */
    double rise(int arc, double gbps) {
        double more = gbps - charged(arc);
        if (more <= 0) {
            return 0;
        }
        double now = price(arc >> 1);
        return PER_PEAK_GBPS * more + (gbps > pricedGbps[arc >> 1] ? Math.max(0, price(arc >> 1, gbps) - now) : 0);
    }

    private double charged(int arc) {
        return Math.max(convergedGbps[arc >> 1], loads.peakGbps(arc));
    }

    private double price(int link) {
        double need = needGbps(link);
        if (need != pricedGbps[link]) {
            pricedGbps[link] = need;
            prices[link] = price(link, need);
        }
        return prices[link];
    }

    private double price(int link, double needGbps) {
        Sizing size = sizing.of(link, needGbps);
        return size.lit() ? gbpsPerCost * size.cost() + PER_MISSING_GBPS * size.shortfallGbps() : 0;
    }
}
