package dev.lightloom.planner.baselines.optical;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.benchmark.RingTables;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.baselines.compare.ProtectionComparison;
import dev.lightloom.planner.protection.optical.LowerBound;
import dev.lightloom.planner.protection.optical.Mesh;
import dev.lightloom.planner.protection.optical.Proofs;
import dev.lightloom.planner.protection.optical.RingRouting;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Rings;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtectionComparisonTest {
    @Test
    void setsEveryMethodBesideTheBounds() {
        ProtectionComparison comparison = ProtectionComparison.of(
                        Inventories.parse(Rings.mesh(6, 1, true, true), "design.effort=quick"), Progress.SILENT)
                .orElseThrow();

        assertThat(comparison.methods())
                .extracting(row -> row.method() + " " + row.routing() + " " + row.protectedLinks())
                .endsWith(
                        "heuristic alternating 7",
                        "ilp alternating 7",
                        "heuristic non-alternating 7",
                        "ilp non-alternating 7",
                        "mpls-cycles shortest 3");
        assertThat(comparison.methods().get(2).provedBound()).isEqualTo(7);
        assertThat(comparison.lowerBounds())
                .containsExactly(
                        new ProtectionComparison.Bound("shortest", 6, "Theorem 4"),
                        new ProtectionComparison.Bound("any", 6, "Theorem 4"));
        assertThat(comparison.tables().get(0).text()).contains("proved optimal for simple alternates");
    }

    @Test
    void theTwoRingRoutingsDifferAsPublished() {
        Inventory inventory = Inventories.parse(Rings.mesh(6, 2, false, false), "design.effort=quick");

        assertThat(Stream.of(RingRouting.ALTERNATING, RingRouting.NON_ALTERNATING)
                        .map(routing -> PaperHeuristic.run(
                                        Mesh.listed(inventory, routing).orElseThrow(), 100)
                                .protection()
                                .protectedLinks()))
                .containsExactly(0, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "1,true,true,2 2 5 6 7 12 14 15 22 24",
        "2,true,true,2 2 3 3 7 8 9 10 11 18",
        "2,true,false,2 2 3 3 4 4 5 5 11 12",
        "3,true,false,2 2 3 3 4 4 5 5 6 6",
        "1,false,true,0 2 0 3 0 4 0 5 0 6",
        "3,false,true,0 1 0 1 0 1 0 1 0 1",
        "2,false,false,0 1 0 0 0 0 0 0 0 0"
    })
    void theBoundsAreThePublishedOnes(int spareStreams, boolean routersFail, boolean simple, String published) {
        assertThat(IntStream.rangeClosed(3, 12)
                        .mapToObj(sites -> ""
                                + LowerBound.of(sites, spareStreams, routersFail, simple, true)
                                        .links())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(published);
    }

    @ParameterizedTest
    @CsvSource({"3,1", "4,1", "4,2", "4,3", "6,2", "7,1", "8,1", "8,2"})
    void lightpathCyclesAreARealPlanAtTheCostOfTheoremSix(int sites, int spareStreams) {
        String yaml = Rings.mesh(sites, spareStreams, true, false);
        Plan plan = Proofs.verified(
                Inventories.parse(yaml, "design.protection=rsvp"),
                LightpathCycles.design(Inventories.parse(yaml)).orElseThrow());

        assertThat(Proofs.protectedLinks(plan)).isEqualTo(RingTables.mpls(sites, spareStreams));
    }
}
