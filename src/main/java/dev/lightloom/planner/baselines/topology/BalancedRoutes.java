package dev.lightloom.planner.baselines.topology;

import dev.lightloom.inventory.ListedLink;
import dev.lightloom.planner.model.FiberPlant;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.OpticalPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Routes lightpaths one at a time in random order, each on the shortest path where a fiber weighs one more than the
 * links already on it (the dissertation's section 3.3.3). NetDesign does this millions of times, hence the arrays.
 */
final class BalancedRoutes {
    private static final int[] NO_FIBERS = {};

    private final Layout layout;
    private final FiberPlant plant;

    private final int[] linksOn;
    private final int[] distance;
    private final int[] arrivedBy;
    private final boolean[] done;
    private final Map<List<Integer>, OpticalPath> known = new HashMap<>();

    BalancedRoutes(Layout layout) {
        this.layout = layout;
        plant = layout.network().plant();
        linksOn = new int[plant.fiberCount()];
        distance = new int[plant.siteCount()];
        arrivedBy = new int[plant.siteCount()];
        done = new boolean[plant.siteCount()];
    }

    /** Routes afresh every link whose route the inventory leaves open. */
    void reroute(Random random) {
        Arrays.fill(linksOn, 0);
        List<Integer> open = new ArrayList<>();
        layout.links().forEach(link -> {
            ListedLink listed = layout.terms(link).listed();
            if (listed == null || (listed.route().isEmpty() && !listed.opticallyProtected())) {
                open.add(link);
            } else {
                occupy(layout.path(link));
            }
        });
        Collections.shuffle(open, random);
        for (int link : open) {
            layout.setPath(link, shortest(layout.first(link), layout.second(link)));
            occupy(layout.path(link));
        }
    }

    /** Takes the layout's links as they lie, for {@link #shortest}. Before any call, all fibers weigh the same. */
    void survey() {
        Arrays.fill(linksOn, 0);
        layout.links().forEach(link -> occupy(layout.path(link)));
    }

    private void occupy(OpticalPath path) {
        for (int fiber : path.working()) {
            linksOn[fiber]++;
        }
    }

    /** The routers' sites must be joined by fibers. */
    OpticalPath shortest(int router, int other) {
        int from = layout.network().site(router);
        int to = layout.network().site(other);
        search(to, from);
        List<Integer> key = new ArrayList<>(List.of(from));
        for (int site = from; site != to; site = plant.farSite(arrivedBy[site], site)) {
            key.add(arrivedBy[site]);
        }
        return known.computeIfAbsent(
                key,
                unused -> plant.path(
                        from,
                        to,
                        key.stream().skip(1).mapToInt(Integer::intValue).toArray(),
                        NO_FIBERS));
    }

    private void search(int start, int goal) {
        Arrays.fill(distance, Integer.MAX_VALUE);
        Arrays.fill(done, false);
        distance[start] = 0;
        for (int site = start; site != goal; site = nearest()) {
            done[site] = true;
            for (int fiber : plant.fibersAt(site)) {
                int next = plant.farSite(fiber, site);
                if (distance[site] + linksOn[fiber] + 1 < distance[next]) {
                    distance[next] = distance[site] + linksOn[fiber] + 1;
                    arrivedBy[next] = fiber;
                }
            }
        }
    }

    private int nearest() {
        int nearest = -1;
        for (int site = 0; site < distance.length; site++) {
            if (!done[site] && (nearest < 0 || distance[site] < distance[nearest])) {
                nearest = site;
            }
        }
        return nearest;
    }
}
