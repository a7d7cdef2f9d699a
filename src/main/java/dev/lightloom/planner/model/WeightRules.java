package dev.lightloom.planner.model;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Fiber;
import dev.lightloom.inventory.Igp;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.inventory.WeightSettings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the inventory and the platforms say about the weight of a link, whichever search sets it. */
public final class WeightRules {
    /** Under {@code weights: latency} a weight counts tens of microseconds, which tells apart routes that differ by 2 km. */
    private static final double WEIGHT_PER_MS = 100;

    private WeightRules() {}

    /** The weight that a link states, or else the uniform one. */
    public static int stated(@Nullable ListedLink listed) {
        return listed == null || listed.weight() == null ? Design.UNIFORM_WEIGHT : listed.weight();
    }

    public static boolean isPinned(Layout layout, int link) {
        ListedLink listed = layout.terms(link).listed();
        return listed != null && layout.network().inventory().pinsWeight(listed);
    }

    /** The most that an optimized weight may be. Only the operator costs a link out, since it is then no alternate. */
    public static int highest(Layout layout, int link) {
        int stated = stated(layout.terms(link).listed());
        return isCostedOut(layout.network(), stated)
                ? stated
                : highest(layout.network(), layout.first(link), layout.second(link));
    }

    public static boolean isCostedOut(Network network, int weight) {
        return weight >= network.inventory().igp().protocol().costedOutWeight();
    }

    private static int highest(Network network, int router, int other) {
        return Math.min(
                Math.min(
                        platformLimit(network, router, other),
                        network.inventory().igp().protocol().costedOutWeight() - 1),
                network.inventory().weights().maxWeight());
    }

    /**
     * Whether the search for links sets weights too. Limits that are measured from the starting weights need the links to stand
     * still, and so are left to the stage for weights.
     */
    public static boolean areSearchedWithLinks(Network network) {
        WeightSettings settings = network.inventory().weights();
        return network.search().weights() == Design.Weights.OPTIMIZE
                && settings.method() == WeightSettings.Method.SEARCH
                && settings.maxChanges() == Integer.MAX_VALUE
                && Double.isInfinite(settings.maxLatencyStretch());
    }

    /**
     * Beside another link, a new one takes that one's weight, so the two share the load. Where weights are searched under a limit
     * on delay, it weighs more if it is too slow for that.
     */
    static int forNewLink(Layout layout, int router, int other, OpticalPath path) {
        Network network = layout.network();
        int twin = layout.linkBetween(router, other);
        if (!network.pathLimits().any() || !areSearchedWithLinks(network)) {
            return twin < 0 ? Design.UNIFORM_WEIGHT : layout.weight(twin);
        }
        if (twin >= 0
                && (ties(network, router, other)
                        || path.lengthKm() <= network.pathLimits().mostKm(router, other))) {
            return layout.weight(twin);
        }
        int usual = usualWeight(layout, path.lengthKm());
        return Math.min(highest(network, router, other), twin < 0 ? usual : Math.max(usual, layout.weight(twin) + 1));
    }

    /** The uniform weight where most links have that, and otherwise the weight of the link that is nearest in length. */
    private static int usualWeight(Layout layout, double km) {
        int uniform = 0;
        int nearest = -1;
        for (int link = 0; link < layout.slotsInUse(); link++) {
            if (layout.exists(link)) {
                uniform += layout.weight(link) == Design.UNIFORM_WEIGHT ? 1 : 0;
                nearest = nearest < 0
                                || Math.abs(layout.path(link).lengthKm() - km)
                                        < Math.abs(layout.path(nearest).lengthKm() - km)
                        ? link
                        : nearest;
            }
        }
        return 2 * uniform >= layout.linkCount() ? Design.UNIFORM_WEIGHT : layout.weight(nearest);
    }

    /** Gives each link that may have any weight one in proportion to its length, as far as its range allows. */
    public static void weighByLength(Layout layout, double kmPerWeight) {
        layout.links().forEach(link -> {
            int leader = tied(layout, link)[0];
            long byLength = Math.max(
                    1,
                    Math.min(
                            highest(layout, link),
                            Math.round(layout.path(leader).lengthKm() / kmPerWeight)));
            layout.setWeight(link, isPinned(layout, leader) ? layout.weight(leader) : (int) byLength);
        });
    }

    private static boolean ties(Network network, int router, int other) {
        return network.inventory().igp().protocol() == Igp.Protocol.ISIS
                && (network.protectsNeighbour(router) || network.protectsNeighbour(other));
    }

    private static int platformLimit(Network network, int router, int other) {
        Igp.Protocol protocol = network.inventory().igp().protocol();
        return Math.min(
                network.router(router).platform().maxWeight(protocol),
                network.router(other).platform().maxWeight(protocol));
    }

    /**
     * The links that must weigh the same as this one, itself included, with the one that sets the weight first. Under IS-IS, a
     * platform that protects the neighbour mixes up the weights of parallel links.
     */
    public static int[] tied(Layout layout, int link) {
        int first = layout.first(link);
        int second = layout.second(link);
        if (!layout.exists(link) || !ties(layout.network(), first, second)) {
            return new int[] {link};
        }
        return between(layout, first, second)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(other -> !isPinned(layout, other))
                        .thenComparing(other -> layout.terms(other).deployed() == null)
                        .thenComparing(other -> layout.terms(other).listed() == null))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static IntStream between(Layout layout, int router, int other) {
        return Arrays.stream(layout.arcsFrom(router), 0, layout.degree(router))
                .filter(arc -> layout.head(arc) == other)
                .map(Arcs::linkOf);
    }

    /** Under {@code weights: latency}, gives every link the weight of its delay, unless one is stated. */
    public static void followDelay(Layout layout) {
        layout.links().forEach(link -> followDelay(layout, layout.first(link), layout.second(link)));
    }

    /** The same for the links between two routers. Tied links take the weight of the slowest. */
    public static void followDelay(Layout layout, int router, int other) {
        if (layout.network().search().weights() != Design.Weights.LATENCY) {
            return;
        }
        for (int link : between(layout, router, other).toArray()) {
            int[] tied = tied(layout, link);
            double ms = Fiber.DELAY_MS_PER_KM
                    * Arrays.stream(tied)
                            .mapToDouble(one -> layout.path(one).lengthKm())
                            .max()
                            .orElseThrow();
            int byDelay = (int) Math.max(
                    1, Math.min(platformLimit(layout.network(), router, other), Math.round(WEIGHT_PER_MS * ms)));
            layout.setWeight(
                    link,
                    Arrays.stream(tied)
                            .mapToObj(one -> layout.terms(one).listed())
                            .filter(Objects::nonNull)
                            .map(ListedLink::weight)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(byDelay));
        }
    }
}
