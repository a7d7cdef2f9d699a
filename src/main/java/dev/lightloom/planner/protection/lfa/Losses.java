package dev.lightloom.planner.protection.lfa;

import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.planner.model.ActiveFailure;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.TrafficMatrix;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Fault;
import dev.lightloom.planner.routing.ShortestPaths;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The pairs of a router and a destination whose traffic may be lost, there or further on, when the router's next hop fails. */
public final class Losses {
    private final Layout layout;
    private final ShortestPaths paths;
    private final TrafficMatrix traffic;
    private final ActiveFailure failed;
    /** By destination, then router: the first fault that its repaired traffic can meet. */
    private final @Nullable Fault[][] causes;

    private record Case(int failure, int destination) {}

    /** The losses of an evaluator's kept layout. */
    public Losses(Evaluator evaluator) {
        layout = evaluator.layout();
        paths = evaluator.paths();
        traffic = layout.network().traffic();
        failed = new ActiveFailure(layout);
        causes = new Fault[traffic.destinationCount()][layout.network().routerCount()];
        evaluator.listFaults().stream()
                .filter(fault -> fault.kind() == Fault.Kind.DROP || fault.kind() == Fault.Kind.LOOP)
                .collect(Collectors.groupingBy(
                        fault -> new Case(fault.failure(), fault.destination()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach(this::blame);
    }

    /** The losses, and also the pairs that a cut of the next hop separates in the fiber plant, which a promise excuses. */
    public static Losses withSeparations(Evaluator evaluator) {
        Losses losses = new Losses(evaluator);
        IntStream.range(0, losses.layout.network().plant().riskCount()).forEach(losses::addSeparations);
        return losses;
    }

    private void addSeparations(int risk) {
        failed.select(risk);
        for (int destination = 0; destination < causes.length; destination++) {
            for (int router = 0; router < causes[destination].length; router++) {
                if (failed.excuses(router, destination) && losesHop(router, destination)) {
                    causes[destination][router] = new Fault(Fault.Kind.CUT_OFF, risk, router, destination);
                }
            }
        }
    }

    private boolean losesHop(int router, int destination) {
        for (int i = 0; i < paths.nextHopCount(router, destination); i++) {
            if (failed.blocks(paths.nextHop(router, destination, i))) {
                return true;
            }
        }
        return false;
    }

    private void blame(Case lossy, List<Fault> faults) {
        failed.select(lossy.failure());
        int destination = lossy.destination();
        for (int router = 0; router < causes[destination].length; router++) {
            boolean repairs = causes[destination][router] == null && losesHop(router, destination);
            if (repairs && paths.carries(router, destination) && !failed.excuses(router, destination)) {
                causes[destination][router] =
                        firstMet(router, destination, faults, new BitSet()).orElse(null);
            }
        }
    }

    private Optional<Fault> firstMet(int router, int destination, List<Fault> faults, BitSet visited) {
        visited.set(router);
        Optional<Fault> met =
                faults.stream().filter(fault -> fault.router() == router).findFirst();
        for (int arc : waysOn(router, destination)) {
            if (met.isEmpty() && !visited.get(layout.head(arc))) {
                met = firstMet(layout.head(arc), destination, faults, visited);
            }
        }
        return met;
    }

    private int[] waysOn(int router, int destination) {
        boolean usesAlternates = paths.nextHopCount(router, destination) == 1
                || layout.network().router(router).platform().has(RouterPlatform.Trait.EQUAL_COST_USES_ALTERNATE);
        return nextHops(router, destination)
                .flatMap(arc -> failed.blocks(arc) && usesAlternates
                        ? Arrays.stream(layout.via(arc, destination))
                                .filter(other -> layout.canRepair(arc, other) && paths.loopFree(other, destination))
                        : IntStream.of(arc))
                .filter(arc -> !failed.blocks(arc))
                .toArray();
    }

    private IntStream nextHops(int router, int destination) {
        return IntStream.range(0, paths.nextHopCount(router, destination))
                .map(i -> paths.nextHop(router, destination, i));
    }

    public Optional<Fault> cause(int router, int destination) {
        return Optional.ofNullable(causes[destination][router]);
    }

    /** How many pairs of two routers lose traffic; {@link #pairs} also counts dual-router sites as destinations. */
    public int routerPairs() {
        return (int) Arrays.stream(causes, 0, layout.network().routerCount())
                .flatMap(Arrays::stream)
                .filter(Objects::nonNull)
                .count();
    }

    public int pairs() {
        return (int) Arrays.stream(causes)
                .flatMap(Arrays::stream)
                .filter(Objects::nonNull)
                .count();
    }

    /** The traffic whose path has a hop without protection. */
    public double exposedGbps() {
        return IntStream.range(0, causes.length)
                .mapToDouble(
                        destination -> Arrays.stream(exposedGbps(destination)).sum())
                .sum();
    }

    /** By router: the traffic to this destination for which it is the first hop without protection. */
    public double[] exposedGbps(int destination) {
        double[] gbps = IntStream.range(0, causes[destination].length)
                .mapToDouble(source -> traffic.gbps(source, destination))
                .toArray();
        IntStream.range(0, gbps.length)
                .boxed()
                .sorted(Comparator.comparingLong(router -> -paths.distance(router, destination)))
                .filter(router -> causes[destination][router] == null)
                .forEachOrdered(router -> {
                    nextHops(router, destination)
                            .forEach(arc ->
                                    gbps[layout.head(arc)] += gbps[router] / paths.nextHopCount(router, destination));
                    gbps[router] = 0;
                });
        return gbps;
    }
}
