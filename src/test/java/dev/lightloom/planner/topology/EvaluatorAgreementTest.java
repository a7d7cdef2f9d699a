package dev.lightloom.planner.topology;

import static dev.lightloom.planner.model.Arcs.linkOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lightloom.inventory.Fiber;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.allocation.Allocator;
import dev.lightloom.planner.constraints.Appraiser;
import dev.lightloom.planner.constraints.Overlay;
import dev.lightloom.planner.model.Arcs;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.Drafts;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.protection.lfa.AlternatePicker;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.planner.resources.Sizing;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Objective;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.RandomNetworks;
import dev.lightloom.verify.Finding;
import dev.lightloom.verify.Verification;
import dev.lightloom.verify.Verifier;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Holds the incremental evaluator to the verifier, which shares no code with it. */
class EvaluatorAgreementTest {
    private static final List<String> PROMISES = List.of(
            "design.priority_fraction=0.5",
            "design.priority_fraction=1 design.restore_all=false",
            "design.failures=[fiber,srlg,port,router] design.optical_protection=allowed design.priority_fraction=1");

    @Property(tries = 60, seed = "5")
    void loadsAndLossesEqualTheVerifiersAfterRandomMoves(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 9) int sites, @ForAll @IntRange(max = 2) int promise) {
        assertAgreement(seed, sites, PROMISES.get(promise));
    }

    @Property(tries = 40, seed = "8")
    void theyDoUnderTiLfaToo(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 10) int sites, @ForAll @IntRange(max = 2) int promise) {
        assertAgreement(seed, sites, PROMISES.get(promise) + " design.protection=ti-lfa design.restore_all=false");
    }

    private static void assertAgreement(long seed, int sites, String promise) {
        String[] overrides = (promise + " design.guarantee=best-effort"
                        + (seed % 2 == 0 ? " matrices.other.gravity.largest_gbps=90" : ""))
                .split(" ");
        Inventory inventory = Inventories.parse(RandomNetworks.yaml(seed, sites), overrides);
        SplittableRandom random = new SplittableRandom(seed);
        Evaluator evaluator = wander(new Network(inventory), random);

        Layout layout = evaluator.layout();
        String[] names = Drafts.names(layout);
        // Allocation needs a transceiver that can follow the route, which a random walk does not ensure.
        Sizing sizing = new Sizing(layout);
        Assume.that(layout.links().allMatch(link -> sizing.of(link, 0).lit()));
        Draft draft = evaluator.draft();
        draft = draft.withLinks(draft.links().stream()
                .map(link -> link.withMembers(link.transceiver(), 1))
                .toList());
        Verification verification = Verifier.verify(inventory, Allocator.allocate(inventory, draft, null));

        assertThat(verification.findings())
                .filteredOn(finding -> finding.kind() != Finding.Kind.OVERLOAD)
                .isEmpty();
        assertThat(verification.links()).hasSize(layout.linkCount());
        for (Verification.LinkLoad load : verification.links()) {
            double peak = Math.max(
                    load.directions().get(0).peakGbps(),
                    load.directions().get(1).peakGbps());
            assertThat(evaluator.needGbps(Arrays.asList(names).indexOf(load.link())))
                    .as(load.link())
                    .isCloseTo(peak, within(1e-6));
        }
    }

    @Property(tries = 60, seed = "7")
    void delaysEqualTheVerifiersAfterRandomMoves(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 7) int sites, @ForAll @IntRange(max = 2) int promise) {
        String[] overrides = (PROMISES.get(promise)
                        + " design.guarantee=best-effort design.weights=optimize design.latency.after_failure.max_stretch=2.5")
                .split(" ");
        Inventory inventory = Inventories.parse(RandomNetworks.yaml(seed, sites), overrides);
        Evaluator evaluator = wander(new Network(inventory), new SplittableRandom(seed));
        Sizing sizing = new Sizing(evaluator.layout());
        Assume.that(
                evaluator.layout().links().allMatch(link -> sizing.of(link, 0).lit()));

        Plan plan = Allocator.allocate(inventory, evaluator.draft(), null);

        double gbpsMs = Verifier.replay(inventory, plan).delays().normal().stream()
                .mapToDouble(timed -> timed.demand().gbps() * timed.ms())
                .sum();
        assertThat(Fiber.DELAY_MS_PER_KM * evaluator.delays().gbpsKm()).isCloseTo(gbpsMs, within(1e-6));
        assertThat(Verifier.verify(inventory, plan).findings().stream()
                        .anyMatch(finding -> finding.kind() == Finding.Kind.LATENCY))
                .isEqualTo(evaluator.delays().excess() > 0);
    }

    @Property(tries = 30, seed = "6")
    void theQuickLoadIsNeverBelowTheExactOne(@ForAll long seed, @ForAll @IntRange(min = 3, max = 9) int sites) {
        Inventory inventory = Inventories.parse(RandomNetworks.yaml(seed, sites), "design.priority_fraction=1");
        Evaluator exact = wander(new Network(inventory), new SplittableRandom(seed));
        Evaluator safe = new Evaluator(exact.layout().copy(0), Evaluator.Precision.SAFE);
        safe.evaluate(Objective.NONE, Evaluator.REJECTED);

        assertThat(safe.faults()).isEqualTo(exact.faults());
        exact.layout()
                .links()
                .forEach(link -> assertThat(safe.needGbps(link)).isGreaterThan(exact.needGbps(link) - 1e-6));
    }

    /** Makes random moves; keeps some, undoes some after scoring, and abandons some half scored. Several evaluators take turns. */
    private static Evaluator wander(Network network, SplittableRandom random) {

        Layout layout = ListedLinks.layout(network, 3 * network.routerCount());
        Connectivity.ensure(layout);
        Evaluator evaluator = Evaluator.of(layout).orElseThrow();
        for (Evaluator.Approach approach :
                List.of(Evaluator.Approach.STEPWISE, Evaluator.Approach.AT_ONCE, Evaluator.Approach.FORECAST)) {
            Evaluator next = new Evaluator(layout.copy(layout.capacity()), Evaluator.Precision.EXACT, approach);
            next.assign(evaluator);
            wander(next, random);
            evaluator = next;
        }
        return evaluator;
    }

    private static void wander(Evaluator evaluator, SplittableRandom random) {
        Layout layout = evaluator.layout();
        Network network = layout.network();
        AlternatePicker picker = new AlternatePicker(evaluator);
        Moves moves = new Moves(
                evaluator,
                picker,
                new Chains.Task(
                        "",
                        new LeastCost(1),
                        Ledger.of(network),
                        Overlay.NONE,
                        Moves.Freedom.ANYTHING,
                        Evaluator.Precision.EXACT,
                        null),
                random);
        Appraiser appraiser = new Appraiser(evaluator, new LeastCost(1), Ledger.of(network));
        appraiser.setPenalties(1, 1);
        double score = appraiser.energy(Evaluator.REJECTED, 0);
        for (int step = 0; step < 100; step++) {
            boolean moved = random.nextInt(5) == 0 ? oddMove(layout, random) : moves.any();
            if (!moved || !evaluator.route()) {
                evaluator.undo();
                continue;
            }
            if (random.nextInt(3) == 0) {
                picker.mend(step);
            }
            double candidate = appraiser.energy(random.nextBoolean() ? score : Evaluator.REJECTED, 0);
            if (candidate == Evaluator.REJECTED || random.nextInt(4) == 0) {
                evaluator.undo();
            } else {
                evaluator.keep();
                score = candidate;
            }
        }
    }

    /** Unequal weights, and several alternates, which the search's own moves never make. */
    private static boolean oddMove(Layout layout, SplittableRandom random) {
        int[] links = layout.links().toArray();
        int arc = Arcs.from(links[random.nextInt(links.length)], random.nextInt(2));
        if (random.nextBoolean()) {
            int weight = 5 * (1 + random.nextInt(4));
            // FRR needs parallel links to have one weight.
            boolean together =
                    layout.network().router(layout.tail(arc)).platform().has(RouterPlatform.Trait.PROTECTS_NEIGHBOUR)
                            || layout.network()
                                    .router(layout.head(arc))
                                    .platform()
                                    .has(RouterPlatform.Trait.PROTECTS_NEIGHBOUR);
            Arrays.stream(layout.arcsFrom(layout.tail(arc)), 0, layout.degree(layout.tail(arc)))
                    .filter(other -> other == arc || (together && layout.head(other) == layout.head(arc)))
                    .forEach(other -> layout.setWeight(linkOf(other), weight));
        } else {
            layout.setVia(
                    arc,
                    Arrays.stream(layout.arcsFrom(layout.tail(arc)), 0, layout.degree(layout.tail(arc)))
                            .filter(unused -> random.nextBoolean())
                            .toArray(),
                    true);
        }
        return true;
    }
}
