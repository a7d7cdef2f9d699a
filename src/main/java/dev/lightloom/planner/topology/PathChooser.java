package dev.lightloom.planner.topology;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.model.OpticalPath;
import dev.lightloom.planner.model.PathLimits;
import dev.lightloom.planner.model.RouteCatalog;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses fiber paths for links, within what the inventory states and allows. */
public final class PathChooser {
    private final Layout layout;
    private final Network network;
    private final RouteCatalog catalog;
    private final int[] crowding;
    private final Map<String, List<OpticalPath>> onStatedRoutes = new HashMap<>();

    public PathChooser(Layout layout) {
        this.layout = layout;
        catalog = layout.network().routes();
        network = layout.network();
        crowding = new int[network.plant().fiberCount()];
    }

    public boolean mayProtect() {
        return network.search().mayProtectOptically();
    }

    /** The paths that a link may take, with 1+1 or without; empty if it may not have that. */
    public List<OpticalPath> options(int link, boolean opticallyProtected) {
        int first = layout.first(link);
        int second = layout.second(link);
        ListedLink listed = layout.terms(link).listed();
        boolean demanded = listed != null && listed.opticallyProtected();
        if (layout.terms(link).isCircuit() || (opticallyProtected ? !demanded && !mayProtect() : demanded)) {
            return List.of();
        }
        if (listed == null || listed.route().isEmpty()) {
            return opticallyProtected ? catalog.protectedPairs(first, second) : catalog.unprotected(first, second);
        }
        List<OpticalPath> stated =
                onStatedRoutes.computeIfAbsent(listed.name(), unused -> ListedLinks.statedPaths(network, listed));
        int index = opticallyProtected && !demanded ? 1 : 0;
        return stated.subList(Math.min(index, stated.size()), Math.min(index + 1, stated.size()));
    }

    /**
     * The paths for a new link. The traffic between its ends will take it, so it must be quick enough for that if any is, unless
     * it is there for when another fails and can be given a weight to match.
     */
    List<OpticalPath> unprotected(int router, int other, @Nullable OpticalPath apartFrom) {
        List<OpticalPath> all = catalog.unprotected(router, other);
        PathLimits limits = network.pathLimits();
        if (!limits.any() || (apartFrom != null && network.search().weights() != Design.Weights.UNIFORM)) {
            return all;
        }
        double mostKm = Math.min(limits.mostKm(router, other), limits.mostKm(other, router));
        List<OpticalPath> quick =
                all.stream().filter(path -> path.lengthKm() <= mostKm).toList();
        return quick.isEmpty() ? all : quick;
    }

    /** The routers at the sites along a link's route, other than those at its ends. */
    int[] routersPassed(int link) {
        BitSet sites = new BitSet();
        for (int fiber : layout.path(link).working()) {
            sites.set(network.plant().firstSite(fiber));
            sites.set(network.plant().secondSite(fiber));
        }
        sites.clear(network.site(layout.first(link)));
        sites.clear(network.site(layout.second(link)));
        return IntStream.range(0, network.routerCount())
                .filter(router -> sites.get(network.site(router)))
                .toArray();
    }

    /** Counts the links on each fiber. Call it before {@link #burden}. */
    void survey() {
        Arrays.fill(crowding, 0);
        for (int link = 0; link < layout.slotsInUse(); link++) {
            if (layout.exists(link)) {
                for (int fiber : layout.path(link).working()) {
                    crowding[fiber]++;
                }
            }
        }
    }

    /** A path's price, weighted by how many links share its fibers: small shared risks need less spare capacity. */
    double burden(OpticalPath path) {
        double links = 1;
        for (int fiber : path.working()) {
            links += 1 + crowding[fiber];
        }
        return links * (path.costPerGbps() + Double.MIN_NORMAL);
    }

    /** The least burdensome option, each judged with up to {@code noise} added; null if none avoids the risks of {@code apartFrom}. */
    @Nullable
    OpticalPath choose(
            List<OpticalPath> options, @Nullable OpticalPath apartFrom, SplittableRandom random, double noise) {
        OpticalPath best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < options.size(); i++) {
            OpticalPath option = options.get(i);
            double burden = burden(option) * (1 + noise * random.nextDouble());
            if (burden < least && (apartFrom == null || !apartFrom.failsTogetherWith(option))) {
                best = option;
                least = burden;
            }
        }
        return best;
    }
}
