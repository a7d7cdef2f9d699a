package dev.lightloom.planner.optical;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.planner.routing.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Nodes of which every two have a direct link that is their only shortest path. Each link then carries one stream in
 * each direction, and a router's alternate is simply the node that takes the stream on. The direction from x to y is
 * the arc {@code x * size + y}.
 *
 * @param twinned whether a node is a dual-router site, and each link stands for two on the same route
 * @param priorityGbps by arc, the stream that must survive
 */
record Mesh(Network network, int size, boolean twinned, List<Span> spans, List<Double> priorityGbps) {

    private static final double BITS_PER_GBIT = 1e9;

    /** The link between two nodes, with the ways to carry it. */
    record Span(int first, int second, List<Carriage> carriages) {
        /** Longer than the link's shortest route. */
        boolean isDetour(Carriage carriage) {
            return carriage.path().working().length > carriages.get(0).path().working().length;
        }

        int firstProtected() {
            return (int) carriages.stream()
                    .filter(carriage -> !carriage.opticallyProtected())
                    .count();
        }
    }

    /** The mesh of routers that an inventory lists, if it is one in which every link may have 1+1 protection. */
    static Optional<Mesh> listed(Inventory inventory, Routing routing) {
        int size = inventory.routers().size();
        if (size < 3 || inventory.links().size() != size * (size - 1) / 2 || !promisesAlternates(inventory)) {
            return Optional.empty();
        }
        Network network = new Network(inventory);
        if (IntStream.range(0, size).anyMatch(router -> network.twin(router) >= 0 || !network.hasAlternates(router))
                || !linksAreDirect(network)) {
            return Optional.empty();
        }
        double[] gbps = new double[size * size];
        inventory
                .demands()
                .forEach(demand ->
                        gbps[network.router(demand.from()) * size + network.router(demand.to())] += demand.gbps());
        Carriages carriages = new Carriages(network, routing);
        List<Span> spans = new ArrayList<>();
        for (ListedLink link : inventory.links().values()) {
            int first = network.router(link.ends().first());
            int second = network.router(link.ends().second());
            double needGbps = Math.max(gbps[first * size + second], gbps[second * size + first]);
            Optional<Carriage> guarded =
                    carriages.opticallyProtected(link, needGbps).stream().findFirst();
            if (guarded.isEmpty()) {
                return Optional.empty();
            }
            spans.add(new Span(
                    first,
                    second,
                    Stream.concat(carriages.unprotected(link, needGbps).stream(), guarded.stream())
                            .toList()));
        }
        return Optional.of(new Mesh(
                network,
                size,
                false,
                spans,
                Arrays.stream(gbps)
                        .mapToObj(whole -> whole * inventory.design().priorityFraction())
                        .toList()));
    }

    private static boolean promisesAlternates(Inventory inventory) {
        Design design = inventory.design();
        return design.protection() == Design.Protection.LFA
                && design.priorityFraction() > 0
                && design.opticalProtection() == Design.OpticalProtection.ALLOWED
                && !design.failures().contains(Design.FailureKind.PORT)
                && inventory.links().values().stream()
                        .allMatch(link -> link.diverseFrom().isEmpty());
    }

    /** With the strict triangle inequality, every neighbour is also loop-free for every destination. */
    private static boolean linksAreDirect(Network network) {
        int size = network.routerCount();
        long[][] weights = new long[size][size];
        for (ListedLink link : network.inventory().links().values()) {
            int first = network.router(link.ends().first());
            int second = network.router(link.ends().second());
            if (weights[first][second] != 0) {
                return false;
            }
            weights[first][second] = Objects.requireNonNullElse(link.weight(), Design.UNIFORM_WEIGHT);
            weights[second][first] = weights[first][second];
        }
        return IntStream.range(0, size * size)
                .allMatch(arc -> IntStream.range(0, size)
                        .filter(via -> via != arc / size && via != arc % size)
                        .allMatch(via ->
                                weights[arc / size][arc % size] < weights[arc / size][via] + weights[via][arc % size]));
    }

    int[] arcs(int span) {
        Span ends = spans.get(span);
        return new int[] {ends.first() * size + ends.second(), ends.second() * size + ends.first()};
    }

    /** The site at a span's first (0) or second (1) end. */
    String site(Span span, int end) {
        return network.inventory()
                .router(span.carriages().get(0).link().ends().both().get(end))
                .site();
    }

    long streamBps(int arc) {
        return (long) (priorityGbps.get(arc) * BITS_PER_GBIT);
    }

    /** The room beside an arc's own stream. Low-priority traffic makes way. */
    long spareBps(int arc, Carriage carriage) {
        return Math.max(0, Math.round(carriage.capacityGbps() * BITS_PER_GBIT) - streamBps(arc));
    }

    /** R, the number of other streams that fit on a link, if all streams and all capacities are equal. */
    OptionalInt spareStreams() {
        int[] arcs = IntStream.range(0, size * size)
                .filter(arc -> arc / size != arc % size)
                .toArray();
        long stream = streamBps(arcs[0]);
        boolean uniform = stream > 0
                && Arrays.stream(arcs).allMatch(arc -> streamBps(arc) == stream)
                && spans.stream()
                                .flatMap(span -> span.carriages().stream())
                                .mapToDouble(Carriage::capacityGbps)
                                .distinct()
                                .count()
                        == 1;
        return uniform
                ? OptionalInt.of((int) Math.min(
                        (long) size * size,
                        spareBps(arcs[0], spans.get(0).carriages().get(0)) / stream))
                : OptionalInt.empty();
    }

    /** Whether protection costs the same on every link, so that the fewest 1+1 links are also the cheapest. */
    boolean hasEqualPrices() {
        return spans.stream()
                        .filter(span -> span.firstProtected() > 0)
                        .mapToDouble(span -> span.carriages()
                                        .get(span.carriages().size() - 1)
                                        .cost()
                                - span.carriages().get(0).cost())
                        .distinct()
                        .count()
                <= 1;
    }

    /** The work that a method may spend, as a multiple of its normal work. */
    double effort() {
        return switch (network.design().effort()) {
            case QUICK -> 0.1;
            case NORMAL -> 1;
            case THOROUGH -> 5;
        };
    }

    /** The loss of one of two routers is what a dual-router site is built for, whatever else is promised. */
    boolean routersFail() {
        return twinned || network.design().failures().contains(Design.FailureKind.ROUTER);
    }

    boolean simpleAlternates() {
        return network.design().alternates() == Design.Alternates.SIMPLE;
    }

    /** Whether a stream may be repaired twice. Where a link has room for only one more, that never fits (Theorem 2). */
    boolean chainsRepairs() {
        return !simpleAlternates() && spareStreams().orElse(0) != 1;
    }

    boolean failsAlone(Carriage carriage) {
        Set<Design.FailureKind> failures = network.design().failures();
        return failures.contains(Design.FailureKind.PORT)
                || (failures.contains(Design.FailureKind.LIGHTPATH) && !carriage.opticallyProtected());
    }

    /** The promised fiber and SRLG cuts that take the link down. */
    int[] cuts(Carriage carriage) {
        return IntStream.range(0, network.plant().riskCount())
                .filter(carriage.path()::failsWith)
                .toArray();
    }
}
