package dev.lightloom.verify.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.RouterPlatform.Trait;
import dev.lightloom.plan.Alternate;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.DraftLink;
import dev.lightloom.testing.Sketch;
import dev.lightloom.verify.Verifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.WeightedPseudograph;

/** Holds the replay, which looks only at what a failure touches, to one that tries every pick on the whole network. */
class ReplayPropertiesTest {
    @Property(tries = 60, seed = "7")
    void agreesWithTryingEveryPick(@ForAll long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Sketch sketch = randomSketch(random);
        Inventory inventory = sketch.inventory();
        Plan plan = sketch.plan(draft -> draft.withAlternates(randomAlternates(draft, random)));
        Replay replay = Verifier.replay(inventory, plan);
        List<Failure> failures = new ArrayList<>(Failure.all(inventory, plan));
        failures.add(failures.get(0).and(failures.get(random.nextInt(failures.size()))));
        replay.forEach(failures, outcome -> {
            EveryPick expected = new EveryPick(inventory, plan, replay.topology(), outcome.outage());
            assertThat(outcome.repairing().losses().stream()
                            .map(loss -> loss.router() + ">" + loss.destination())
                            .collect(Collectors.toSet()))
                    .as("losses under %s", outcome.failure().name())
                    .isEqualTo(expected.losses);
            for (Hop hop : replay.topology().hops()) {
                assertThat(outcome.converged().load().gbps(hop)).isCloseTo(expected.converged[hop.id()], within(1e-9));
                if (!expected.loops) {
                    assertThat(outcome.repairing().load().gbps(hop))
                            .isCloseTo(expected.repairing[hop.id()], within(1e-9));
                }
            }
        });
    }

    private static Sketch randomSketch(Random random) {
        Sketch sketch = Sketch.of(Stream.of("ab", "bc", "cd", "de", "ae", "ac", "bd", "ef")
                .map(name -> name + "=" + (1 + random.nextInt(2)))
                .collect(Collectors.joining(" ")));
        sketch.link("be", "B", "E", "route: [ab, ae], weight: 2")
                .link("ad", "A2", "D", "route: [ac, cd], weight: 2")
                .link("aa", "A", "A2", "weight: 1")
                .link("ab2", "A", "B", "route: [ab], weight: 2");
        List<String> ends = List.of("a", "A2", "B", "C", "D", "E", "F");
        for (String from : ends) {
            if (!from.equals("a")) {
                sketch.platform(from, random.nextBoolean() ? "iosxr" : "junos");
            }
            ends.stream()
                    .filter(to -> Character.toLowerCase(to.charAt(0)) != Character.toLowerCase(from.charAt(0))
                            && random.nextInt(3) == 0)
                    .forEach(to -> sketch.demand(from, to, random.nextInt(9)));
        }
        return sketch;
    }

    private static List<Alternate> randomAlternates(Draft draft, Random random) {
        return draft.links().stream()
                .flatMap(link -> link.ends().both().stream()
                        .map(router -> new Alternate(
                                router,
                                link.id(),
                                null,
                                draft.links().stream()
                                        .filter(other -> !other.equals(link)
                                                && other.ends().contains(router)
                                                && random.nextBoolean())
                                        .map(DraftLink::id)
                                        .toList())))
                .toList();
    }

    /** A choice is a router's share of traffic for each hop; what the shares leave short of 1 is dropped. */
    private static final class EveryPick {
        final Set<String> losses = new HashSet<>();
        final double[] repairing;
        final double[] converged;
        boolean loops;
        private final Plan plan;
        private final IpTopology topology;
        private final Outage outage;
        private final FloydWarshallShortestPaths<Integer, Hop> before;
        private final FloydWarshallShortestPaths<Integer, Hop> after;

        EveryPick(Inventory inventory, Plan plan, IpTopology topology, Outage outage) {
            this.plan = plan;
            this.topology = topology;
            this.outage = outage;
            repairing = new double[topology.hops().size()];
            converged = new double[repairing.length];
            before = paths(Outage.NONE);
            after = paths(outage);
            inventory.demands().stream()
                    .collect(Collectors.groupingBy(Demand::to))
                    .forEach(this::replay);
        }

        private FloydWarshallShortestPaths<Integer, Hop> paths(Outage without) {
            Graph<Integer, Hop> graph = new WeightedPseudograph<>(null, null);
            IntStream.range(0, topology.size()).forEach(graph::addVertex);
            topology.hops().stream().filter(hop -> !without.isDown(hop)).forEach(hop -> {
                graph.addEdge(hop.from(), hop.to(), hop);
                graph.setEdgeWeight(hop, hop.weight());
            });
            return new FloydWarshallShortestPaths<>(graph);
        }

        private double distance(FloydWarshallShortestPaths<Integer, Hop> paths, int router, String to) {
            return topology.routersAt(to).stream()
                    .mapToDouble(exit -> paths.getPathWeight(router, exit))
                    .min()
                    .orElseThrow();
        }

        private List<Hop> nextHops(FloydWarshallShortestPaths<Integer, Hop> paths, int router, String to) {
            double distance = distance(paths, router, to);
            return topology.hopsFrom(router).stream()
                    .filter(hop ->
                            Double.isFinite(distance) && distance == hop.weight() + distance(paths, hop.to(), to))
                    .toList();
        }

        private Map<Hop, Double> evenly(List<Hop> hops) {
            List<Hop> live = hops.stream().filter(hop -> !outage.isDown(hop)).toList();
            return live.stream().collect(Collectors.toMap(hop -> hop, hop -> 1.0 / live.size()));
        }

        private void replay(String to, List<Demand> demands) {
            Map<Integer, Double> offered = new HashMap<>();
            for (Demand demand : demands) {
                List<Integer> live = topology.routersAt(demand.from()).stream()
                        .filter(router -> !outage.isDead(router)
                                && !outage.separates(
                                        router, topology.routersAt(to).get(0)))
                        .toList();
                live.forEach(router -> offered.merge(router, demand.gbps() / live.size(), Double::sum));
            }
            List<Map<Hop, Double>> settled = IntStream.range(0, topology.size())
                    .mapToObj(router -> evenly(nextHops(after, router, to)))
                    .toList();
            offered.forEach((source, gbps) -> follow(source, gbps, settled, new ArrayList<>(), converged, null));
            double[] worst = new double[repairing.length];
            for (List<Map<Hop, Double>> picks : product(IntStream.range(0, topology.size())
                    .mapToObj(router -> choices(router, to))
                    .toList())) {
                double[] load = new double[worst.length];
                offered.forEach((source, gbps) -> follow(source, gbps / 2, picks, new ArrayList<>(), load, to));
                Arrays.setAll(worst, hop -> Math.max(worst[hop], load[hop]));
            }
            Arrays.setAll(repairing, hop -> repairing[hop] + worst[hop]);
        }

        private List<Map<Hop, Double>> choices(int router, String to) {
            List<Hop> primaries = nextHops(before, router, to);
            Map<Hop, Double> survivors = evenly(primaries);
            if (primaries.size() == 1 && survivors.isEmpty()) {
                return alternates(primaries.get(0), to, survivors);
            }
            List<Map<Hop, Double>> choices = new ArrayList<>(List.of(survivors));
            if (!survivors.isEmpty()
                    && survivors.size() < primaries.size()
                    && topology.router(router).platform().has(Trait.EQUAL_COST_USES_ALTERNATE)) {
                for (List<Map<Hop, Double>> members : product(primaries.stream()
                        .map(hop -> outage.isDown(hop) ? alternates(hop, to, survivors) : List.of(Map.of(hop, 1.0)))
                        .toList())) {
                    choices.add(members.stream()
                            .flatMap(member -> member.entrySet().stream())
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey, share -> share.getValue() / primaries.size(), Double::sum)));
                }
            }
            return choices;
        }

        private List<Map<Hop, Double>> alternates(Hop failed, String to, Map<Hop, Double> otherwise) {
            String router = topology.name(failed.from());
            List<Map<Hop, Double>> picks = plan.alternates().stream()
                    .filter(entry -> entry.router().equals(router)
                            && entry.link().equals(topology.link(failed).id()))
                    .flatMap(entry -> entry.via().stream())
                    .map(link -> topology.hop(router, link).orElseThrow())
                    .filter(hop -> distance(before, hop.to(), to)
                            < before.getPathWeight(hop.to(), hop.from()) + distance(before, hop.from(), to))
                    .map(hop -> evenly(List.of(hop)))
                    .toList();
            return picks.isEmpty() ? List.of(otherwise) : picks;
        }

        /** Losses are noted if the destination is given. */
        private void follow(
                int router, double gbps, List<Map<Hop, Double>> picks, List<Integer> passed, double[] load, String to) {
            if (passed.contains(router)) {
                loops = true;
                passed.subList(passed.indexOf(router), passed.size()).stream()
                        .filter(looping ->
                                nextHops(before, looping, to).stream().anyMatch(outage::isDown))
                        .forEach(looping -> losses.add(topology.name(looping) + ">" + to));
                return;
            }
            double sent = picks.get(router).values().stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
            if (to != null
                    && sent < 0.999
                    && !topology.routersAt(to).contains(router)
                    && !outage.deadRouters().containsAll(topology.routersAt(to))) {
                losses.add(topology.name(router) + ">" + to);
            }
            passed.add(router);
            picks.get(router).forEach((hop, share) -> {
                load[hop.id()] += gbps * share;
                follow(hop.to(), gbps * share, picks, passed, load, to);
            });
            passed.remove(passed.size() - 1);
        }

        private static <T> List<List<T>> product(List<List<T>> factors) {
            List<List<T>> product = List.of(List.of());
            for (List<T> factor : factors) {
                product = product.stream()
                        .flatMap(start -> factor.stream()
                                .map(next -> Stream.concat(start.stream(), Stream.of(next))
                                        .toList()))
                        .toList();
            }
            return product;
        }
    }
}
