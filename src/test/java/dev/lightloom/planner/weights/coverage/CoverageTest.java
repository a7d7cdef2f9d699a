package dev.lightloom.planner.weights.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.weights.Graphs;
import dev.lightloom.planner.weights.coverage.UnprotectedPair.Reason;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Plans;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoverageTest {
    private static Coverage of(String links, String... overrides) {
        return Coverage.ofListedLinks(Graphs.inventory(links, overrides), 0);
    }

    private static Optional<Reason> reason(Coverage coverage, String router, String destination) {
        return coverage.unprotected().stream()
                .filter(pair ->
                        pair.router().equals(router) && pair.destination().equals(destination))
                .map(UnprotectedPair::reason)
                .findFirst();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6, 9, 12})
    void evenRingsMeetTheLowerBoundAndOddRingsTheUpper(int size) {
        Coverage coverage = of(Graphs.ring(size));

        assertThat(coverage.linkProtecting().share())
                .isCloseTo((size % 2 == 0 ? 1.0 : 2.0) / (size - 1), within(1e-12))
                .isCloseTo(size % 2 == 0 ? coverage.lowerBound() : coverage.upperBound(), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"6, 0.4", "10, 0.444", "18, 0.470", "30, 0.482"})
    void moebiusLaddersHaveThePublishedCoverageUnderEqualWeights(int size, double published) {
        assertThat(of(Graphs.moebiusLadder(size)).linkProtecting().share()).isCloseTo(published, within(0.001));
    }

    @Property(tries = 40, seed = "6")
    void anyWeightsStayWithinTheBounds(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = 5 + random.nextInt(6);
        String links = Graphs.random(seed, size, size - 1 + random.nextInt(6));
        Coverage coverage = of(
                links,
                Arrays.stream(links.split(" "))
                        .map(link -> "links.l" + link + ".weight=" + (1 + random.nextInt(5)))
                        .toArray(String[]::new));

        assertThat(coverage.linkProtecting().share())
                .isBetween(coverage.lowerBound() - 1e-12, coverage.upperBound() + 1e-12);
        assertThat(List.of(coverage.nodeProtecting(), coverage.downstream()))
                .allMatch(share -> share.pairs() <= coverage.linkProtecting().pairs());
        assertThat(coverage.underCuts()).isEqualTo(coverage.linkProtecting());
        assertThat(coverage.unprotected())
                .hasSize(coverage.pairs() - coverage.underCuts().pairs());
    }

    @Test
    void tellsTheKindsOfAlternateApart() {
        // Two triangles that meet at router 0: all pairs within a triangle, or entering one, have an alternate.
        Coverage bowTie = of("0-1 1-2 2-0 0-3 3-4 4-0");

        assertThat(bowTie.linkProtecting().pairs()).isEqualTo(20);
        assertThat(bowTie.nodeProtecting().pairs()).isEqualTo(12);
        assertThat(bowTie.downstream().pairs()).isZero();
        assertThat(of(Graphs.ring(4)).downstream().pairs()).isEqualTo(4);
    }

    @Test
    void anAlternateInTheSameDuctIsNoProtection() {
        Coverage coverage = of(
                "0-1 0-2 0-3 1-2 1-3 2-3",
                "links.l0-3.weight=50",
                "links.l1-3.weight=1",
                "links.l2-3.weight=1",
                "fibers.f0-1.srlgs=[a, b]",
                "fibers.f0-2.srlgs=[a]",
                "fibers.f0-3.srlgs=[b]");

        assertThat(coverage.linkProtecting().pairs()).isEqualTo(12);
        assertThat(coverage.unprotected())
                .contains(new UnprotectedPair("r0", "r1", List.of("l0-1"), Reason.SHARED_RISK, "fiber f0-1"));
        assertThat(reason(coverage, "r0", "r3")).contains(Reason.SHARED_RISK);
    }

    @Test
    void namesTheOtherReasons() {
        Coverage spur = of("0-1 1-2 2-3 3-0 3-4");

        assertThat(reason(spur, "r4", "r0")).contains(Reason.ONLY_LINK);
        assertThat(reason(spur, "r3", "r4")).contains(Reason.ONLY_FIBER);
        assertThat(reason(spur, "r0", "r1")).contains(Reason.NO_LOOP_FREE_NEIGHBOUR);
        assertThat(reason(spur, "r0", "r2")).isEmpty();
        assertThat(reason(of("0-1 1-0", "routers.r0.platform=frr"), "r0", "r1")).isEmpty();
        assertThat(reason(of(Graphs.ring(3), "routers.r0.platform=frr", "igp.protocol=ospf"), "r0", "r1"))
                .contains(Reason.PLATFORM);
        Inventory triangle = Graphs.inventory(Graphs.ring(3));
        assertThat(reason(Coverage.of(triangle, Draft.of(Plans.of(triangle)), 0), "r0", "r1"))
                .contains(Reason.NOT_CONFIGURED);
    }

    @Test
    void followsRepairedTrafficIntoTheSameCut() {
        // Router 0 repairs through 2, whose own way to 1 lies in the same duct and has no alternate.
        Coverage coverage = of(
                "0-1 0-2 2-1 0-3 3-4 4-1",
                "links.l0-3.weight=50",
                "fibers.f0-1.srlgs=[duct, b]",
                "fibers.f2-1.srlgs=[duct]",
                "fibers.f0-3.srlgs=[b]");

        assertThat(reason(coverage, "r0", "r1")).contains(Reason.WAY_ROUND_FAILS);
    }

    @Test
    void trafficIsProtectedOnlyIfEveryHopIs() {
        Inventory inventory = Inventories.parse(Graphs.yaml("0-1 1-2 2-0 2-3")
                + "demands: [{from: r0, to: r1, gbps: 6}, {from: r0, to: r3, gbps: 2}]\n");

        assertThat(Coverage.ofListedLinks(inventory, 0).traffic()).isEqualTo(new Coverage.TrafficShare(8, 6, 0.75));
    }

    @Test
    void suggestedLinksGainWhatTheyClaimOnceListed() {
        Inventory inventory = Graphs.inventory(Graphs.moebiusLadder(6));
        Coverage before = Coverage.ofListedLinks(inventory, 2);
        String[] additions = before.suggestions().stream()
                .map(link -> "links.new-" + String.join("-", link.ends()) + "={ends: " + link.ends() + ", route: "
                        + link.route() + ", weight: " + link.weight() + "}")
                .toArray(String[]::new);

        assertThat(before.suggestions()).hasSize(2).allMatch(link -> link.gainPairs() > 0 && link.cost() == 20);
        assertThat(of(Graphs.moebiusLadder(6), additions).underCuts().pairs())
                .isEqualTo(before.underCuts().pairs()
                        + before.suggestions().stream()
                                .mapToInt(NewLink::gainPairs)
                                .sum());
    }

    @Test
    void suggestsNothingWhereNoLinkHelps() {
        assertThat(Coverage.ofListedLinks(Graphs.inventory(Graphs.ring(3)), 3).suggestions())
                .isEmpty();
        assertThat(Coverage.ofListedLinks(Graphs.inventory("0-1 1-2"), 3).suggestions())
                .isEmpty();
    }
}
