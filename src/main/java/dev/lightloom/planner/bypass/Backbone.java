package dev.lightloom.planner.bypass;

import static java.util.Objects.requireNonNull;

import dev.lightloom.planner.draft.Draft;
import dev.lightloom.planner.draft.DraftLink;
import dev.lightloom.planner.routing.Drafts;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.routing.Outage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The IP links that tunnels are laid over, and the promised failures. Links and arcs are numbered as in {@link Layout}. */
final class Backbone {
    /**
     * What one or more failures do. A fiber and the only link on it, for example, fail alike.
     *
     * @param deadRouter -1 if there is none
     * @param splittingRisk the risk, if it parts routers in the fiber plant; otherwise -1
     */
    record Failure(BitSet downLinks, int deadRouter, int splittingRisk) {
        boolean takesDown(int arc) {
            return downLinks.get(arc >> 1);
        }

        /** How many arcs of the path traffic crosses before it meets one that is down. */
        int reach(int[] path) {
            int live = 0;
            while (live < path.length && !takesDown(path[live])) {
                live++;
            }
            return live;
        }
    }

    private final Network network;
    private final List<DraftLink> links;
    private final Layout layout;
    private final Map<Failure, List<String>> names = new LinkedHashMap<>();
    private final List<Failure> failures;
    private final int[][] failuresOfLink;

    /** Each link has the lightpaths that it must keep: none, unless it is deployed. */
    Backbone(Network network, List<DraftLink> unsorted) {
        this.network = network;
        links = unsorted.stream().sorted(Comparator.comparing(DraftLink::id)).toList();
        layout = Drafts.toLayout(network, Draft.of(links, List.of()), true, 0);
        Outage outage = new Outage(layout);
        for (int failure = 0; failure < outage.failureCount(); failure++) {
            if (outage.select(failure)) {
                names.computeIfAbsent(effect(outage, failure), unused -> new ArrayList<>())
                        .add(outage.name(failure, link -> links.get(link).id()));
            }
        }
        failures = List.copyOf(names.keySet());
        failuresOfLink = layout.links()
                .mapToObj(link -> failuresThat(failure -> failure.takesDown(2 * link)).stream()
                        .toArray())
                .toArray(int[][]::new);
    }

    private Failure effect(Outage outage, int failure) {
        BitSet down = new BitSet();
        layout.links().filter(outage::isDown).forEach(down::set);
        int router = failure - outage.ofRouter(0);
        boolean splits = router < 0
                && IntStream.range(0, network.routerCount())
                        .anyMatch(other -> network.plant().separates(failure, network.site(0), network.site(other)));
        return new Failure(down, router >= 0 && router < network.routerCount() ? router : -1, splits ? failure : -1);
    }

    Network network() {
        return network;
    }

    Layout layout() {
        return layout;
    }

    List<DraftLink> links() {
        return links;
    }

    int arcCount() {
        return 2 * links.size();
    }

    DraftLink linkOf(int arc) {
        return links.get(arc >> 1);
    }

    List<String> linkIds(int[] path) {
        return Arrays.stream(path).mapToObj(arc -> linkOf(arc).id()).toList();
    }

    String routerName(int router) {
        return network.router(router).name();
    }

    int failureCount() {
        return failures.size();
    }

    Failure failure(int failure) {
        return failures.get(failure);
    }

    /** As plans spell them. */
    List<String> failureNames(int failure) {
        return requireNonNull(names.get(failures.get(failure)));
    }

    /** The failures that take the arc down, in ascending order. */
    int[] failuresOf(int arc) {
        return failuresOfLink[arc >> 1];
    }

    BitSet failuresThat(Predicate<Failure> test) {
        BitSet found = new BitSet();
        IntStream.range(0, failures.size())
                .filter(failure -> test.test(failures.get(failure)))
                .forEach(found::set);
        return found;
    }

    /** Whether the failure kills one of the two routers, or leaves no fibers between them. */
    boolean parts(Failure failure, int router, int other) {
        return failure.deadRouter() == router || failure.deadRouter() == other || separates(failure, router, other);
    }

    boolean separates(Failure failure, int router, int other) {
        return failure.splittingRisk() >= 0
                && network.plant().separates(failure.splittingRisk(), network.site(router), network.site(other));
    }
}
