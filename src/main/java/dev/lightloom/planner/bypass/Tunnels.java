package dev.lightloom.planner.bypass;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * LSPs and bypasses, with the loads that they cause in every failure. Moving one tunnel updates only what it touches.
 * Every path that a facility allows outlives the same failures, so a bypass can move without its LSPs being replayed.
 */
final class Tunnels {
    /** An LSP that ends short of its tail, at the router that holds the facility. */
    record Loss(int failure, Trunk trunk, Facility facility) {}

    private final Backbone backbone;
    private final Facilities facilities;
    private final Function<Facility, int[]> firstPath;
    private final Loads loads;
    private final Map<Trunk, int[]> lsps;
    private final Map<Facility, Detour> detours = new LinkedHashMap<>();

    Tunnels(Facilities facilities, Map<Trunk, int[]> paths, Function<Facility, int[]> firstPath) {
        this.facilities = facilities;
        this.firstPath = firstPath;
        backbone = facilities.backbone();
        loads = new Loads(backbone);
        lsps = new LinkedHashMap<>(paths);
        lsps.forEach((trunk, path) -> carry(trunk, path, 1));
    }

    /** The same tunnels, replayed afresh and so without the rounding that many moves leave. */
    Tunnels replayed() {
        return new Tunnels(facilities, lsps, facility -> detour(facility).path);
    }

    Backbone backbone() {
        return backbone;
    }

    Facilities facilities() {
        return facilities;
    }

    Loads loads() {
        return loads;
    }

    Map<Trunk, int[]> lsps() {
        return Collections.unmodifiableMap(lsps);
    }

    int[] path(Trunk trunk) {
        return requireNonNull(lsps.get(trunk));
    }

    /** The bypasses that guard a path. */
    Stream<Detour> detoursOf(int[] path) {
        return IntStream.range(0, path.length)
                .mapToObj(position -> facilities.guarding(path, position))
                .filter(Facility::hasBypass)
                .map(this::detour);
    }

    /** The bypasses of the plan: those that an LSP needs, and the deployed ones that still work. */
    List<Detour> detours() {
        return Stream.concat(
                        facilities.kept().keySet().stream().map(this::detour),
                        lsps.values().stream().flatMap(this::detoursOf))
                .distinct()
                .sorted(Comparator.<Detour>comparingInt(detour -> detour.facility.arc)
                        .thenComparingInt(detour -> detour.facility.merge))
                .toList();
    }

    private Detour detour(Facility facility) {
        return detours.computeIfAbsent(
                facility, unused -> new Detour(facility, backbone.failuresOf(facility.arc), firstPath.apply(facility)));
    }

    void move(Trunk trunk, int[] path) {
        carry(trunk, path(trunk), -1);
        lsps.put(trunk, path);
        carry(trunk, path, 1);
    }

    /** An empty path lifts the bypass off the network until it is moved again. */
    void move(Detour detour, int[] path) {
        for (int i = 0; i < detour.failures.length; i++) {
            if (detour.gbps[i] != 0) {
                load(detour.path, detour.failures[i], -detour.gbps[i]);
                load(path, detour.failures[i], detour.gbps[i]);
            }
        }
        detour.path = path;
    }

    private void load(int[] path, int failure, double gbps) {
        for (int i = backbone.failure(failure).reach(path) - 1; i >= 0; i--) {
            loads.add(path[i], failure, gbps);
        }
    }

    private void carry(Trunk trunk, int[] path, int sign) {
        Arrays.stream(path).forEach(arc -> loads.addNormal(arc, sign * trunk.gbps()));
        failuresFelt(trunk, path).forEach(failure -> {
            Arrays.stream(path).forEach(arc -> loads.add(arc, failure, -sign * trunk.gbps()));
            if (sends(trunk, failure)) {
                double gbps =
                        sign * (trunk.gbps() + (standsIn(trunk, backbone.failure(failure)) ? trunk.standInGbps() : 0));
                follow(path, failure, arc -> loads.add(arc, failure, gbps), detour -> {
                    detour.gbps[Arrays.binarySearch(detour.failures, failure)] += gbps;
                    load(detour.path, failure, gbps);
                });
            }
        });
    }

    private IntStream failuresFelt(Trunk trunk, int[] path) {
        BitSet felt =
                trunk.standInGbps() > 0 ? backbone.failuresThat(failure -> standsIn(trunk, failure)) : new BitSet();
        Arrays.stream(path)
                .flatMap(arc -> Arrays.stream(backbone.failuresOf(arc)))
                .forEach(felt::set);
        return felt.stream();
    }

    private boolean standsIn(Trunk trunk, Backbone.Failure failure) {
        return failure.deadRouter() >= 0
                && failure.deadRouter() == backbone.network().twin(trunk.head());
    }

    private boolean sends(Trunk trunk, int failure) {
        return backbone.failure(failure).deadRouter() != trunk.head()
                && !backbone.separates(backbone.failure(failure), trunk.head(), trunk.tail());
    }

    /** Follows an LSP through a failure, and returns the facility at which it is lost, if it is. */
    private Optional<Facility> follow(int[] path, int failure, IntConsumer onArc, Consumer<Detour> onDetour) {
        Backbone.Failure effect = backbone.failure(failure);
        int position = 0;
        while (position < path.length) {
            if (!effect.takesDown(path[position])) {
                onArc.accept(path[position++]);
                continue;
            }
            Facility facility = facilities.guarding(path, position);
            if (facility.hasBypass()) {
                onDetour.accept(detour(facility));
            }
            if (facility.exposed.get(failure)) {
                return Optional.of(facility);
            }
            position += facility.merge == backbone.layout().head(facility.arc) ? 1 : 2;
        }
        return Optional.empty();
    }

    /** Where priority traffic that the promise covers is dropped. */
    List<Loss> losses() {
        List<Loss> losses = new ArrayList<>();
        lsps.forEach((trunk, path) -> failuresFelt(trunk, path)
                .filter(failure -> loads.share() > 0 && sends(trunk, failure))
                .filter(failure -> backbone.failure(failure).deadRouter() != trunk.tail() || trunk.servesSite())
                .forEach(failure -> follow(path, failure, arc -> {}, detour -> {})
                        .ifPresent(facility -> losses.add(new Loss(failure, trunk, facility)))));
        return losses;
    }
}
