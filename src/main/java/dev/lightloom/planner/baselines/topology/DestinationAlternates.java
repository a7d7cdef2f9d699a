package dev.lightloom.planner.baselines.topology;

import static dev.lightloom.planner.model.Arcs.linkOf;

import dev.lightloom.planner.model.Failures;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.model.RouterPair;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.ShortestPaths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds a complete set of alternates, one for each router and destination, nearest routers first (the dissertation's sections
 * 3.3.4 and 3.3.5). A candidate is valid if, under every failure of the primary, the alternates chosen so far deliver the traffic.
 */
final class DestinationAlternates {
    /** Chooses among the valid candidates for an arc and a destination. */
    @FunctionalInterface
    interface Choice {
        int choose(int arc, int destination, IntStream valid);
    }

    private static final int NONE = -1;

    private final Layout layout;
    private final Network network;
    private final ShortestPaths paths;
    private final Failures failures;
    private final int[][] chosen;
    private final boolean[] onPath;

    DestinationAlternates(Evaluator evaluator) {
        layout = evaluator.layout();
        network = layout.network();
        paths = evaluator.paths();
        failures = network.failures();
        chosen = new int[network.routerCount()][network.routerCount()];
        onPath = new boolean[network.routerCount()];
    }

    /** Whether a complete set exists, taking the first valid candidate each time. */
    boolean exist() {
        return choose(
                unused -> {}, (arc, destination, valid) -> valid.findFirst().orElse(NONE));
    }

    /**
     * Chooses a set and returns whether it is complete.
     *
     * @param arrange orders the pairs of one distance
     */
    boolean choose(Consumer<List<RouterPair>> arrange, Choice choice) {
        Arrays.stream(chosen).forEach(row -> Arrays.fill(row, NONE));
        SortedMap<Long, List<RouterPair>> byDistance = new TreeMap<>();
        for (int destination = 0; destination < network.routerCount(); destination++) {
            for (int router = 0; router < network.routerCount(); router++) {
                if (paths.nextHopCount(router, destination) == 1) {
                    byDistance
                            .computeIfAbsent(paths.distance(router, destination), unused -> new ArrayList<>())
                            .add(new RouterPair(router, destination));
                } else if (router != destination && canLoseEveryHop(router, destination)) {
                    return false;
                }
            }
        }
        for (List<RouterPair> pairs : byDistance.values()) {
            arrange.accept(pairs);
            if (!scanUntilStuck(pairs, choice)) {
                return false;
            }
        }
        return true;
    }

    /** A pair may have no valid candidate until others of the same distance have theirs. */
    private boolean scanUntilStuck(List<RouterPair> pairs, Choice choice) {
        List<RouterPair> open = pairs;
        while (!open.isEmpty()) {
            List<RouterPair> left = new ArrayList<>();
            for (RouterPair pair : open) {
                int router = pair.first();
                int destination = pair.second();
                int arc = paths.nextHop(router, destination, 0);
                chosen[destination][router] = choice.choose(
                        arc,
                        destination,
                        Arrays.stream(layout.arcsFrom(router), 0, layout.degree(router))
                                .filter(candidate -> valid(arc, candidate, destination)));
                if (chosen[destination][router] == NONE) {
                    left.add(pair);
                }
            }
            if (left.size() == open.size()) {
                return false;
            }
            open = left;
        }
        return true;
    }

    /** Routers give equal-cost next hops no alternate, so losing them all cannot be mended. */
    private boolean canLoseEveryHop(int router, int destination) {
        for (int failure : failuresOf(paths.nextHop(router, destination, 0))) {
            int hop = 1;
            while (hop < paths.nextHopCount(router, destination)
                    && takesDown(failure, linkOf(paths.nextHop(router, destination, hop)))) {
                hop++;
            }
            if (hop == paths.nextHopCount(router, destination) && !failures.parts(failure, router, destination)) {
                return true;
            }
        }
        return false;
    }

    private boolean valid(int arc, int candidate, int destination) {
        if (!layout.canRepair(arc, candidate) || !paths.loopFree(candidate, destination)) {
            return false;
        }
        int router = layout.tail(arc);
        onPath[router] = true;
        boolean valid = true;
        for (int failure : failuresOf(arc)) {
            valid = valid
                    && (failures.parts(failure, router, destination) || deliversOver(candidate, destination, failure));
        }
        onPath[router] = false;
        return valid;
    }

    private boolean deliversOver(int arc, int destination, int failure) {
        if (arc == NONE || takesDown(failure, linkOf(arc)) || onPath[layout.head(arc)]) {
            return false;
        }
        int router = layout.head(arc);
        onPath[router] = true;
        boolean delivered = true;
        boolean anyAlive = router == destination;
        for (int i = 0; i < paths.nextHopCount(router, destination) && delivered; i++) {
            int hop = paths.nextHop(router, destination, i);
            if (!takesDown(failure, linkOf(hop))) {
                anyAlive = true;
                delivered = deliversOver(hop, destination, failure);
            }
        }
        delivered = delivered && (anyAlive || deliversOver(chosen[destination][router], destination, failure));
        onPath[router] = false;
        return delivered;
    }

    /** The promised failures that take down an arc's link and leave the router at its tail. */
    private int[] failuresOf(int arc) {
        int[] cuts = layout.path(linkOf(arc)).fatalRisks();
        int[] all = Arrays.copyOf(cuts, cuts.length + 2);
        int count = cuts.length;
        if (failures.routersFail()) {
            all[count++] = failures.ofRouter(layout.head(arc));
        }
        if (layout.failsAlone(linkOf(arc))) {
            all[count++] = failures.ofLink(linkOf(arc));
        }
        return Arrays.copyOf(all, count);
    }

    private boolean takesDown(int failure, int link) {
        return failures.isCut(failure)
                ? layout.path(link).failsWith(failure)
                : failure == failures.ofLink(link)
                        || failure == failures.ofRouter(layout.first(link))
                        || failure == failures.ofRouter(layout.second(link));
    }
}
