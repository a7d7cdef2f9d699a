package dev.lightloom.planner.baselines.bypass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.planner.baselines.compare.BypassComparison;
import dev.lightloom.planner.model.Drafts;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.protection.rsvp.RsvpNetworks;
import dev.lightloom.testing.Plans;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BypassComparisonTest {
    private static final Inventory LADDER = RsvpNetworks.sketch("ab bc cd dh gh fg ef ae be cf dg")
            .demand("A", "H", 10)
            .inventory();

    @Test
    void theDirectSchemeLiesBetweenTheBoundAndEveryOtherScheme() {
        BypassComparison comparison = RsvpNetworks.compare(LADDER, TrafficPattern.UNIFORM);
        double direct = comparison.replayed().get(0).spareGbps();
        assertThat(comparison.spareBoundGbps()).isBetween(0.7 * direct, direct);
        assertThat(comparison.replayed().stream().skip(1)).hasSize(4).allMatch(row -> row.spareGbps() > direct);
        assertThat(comparison.paper()).hasSize(4 * 3);
        assertThat(comparison.tables().get(2).rows().get(0)).startsWith("node-encircling", "link, node, combined");
    }

    /** Each of the two bypasses has one possible path, and they share the arcs from A to E and from E on to C. */
    @Test
    void theBoundIsMetWhereThereIsNoChoice() {
        BypassComparison ring = RsvpNetworks.compare(
                RsvpNetworks.sketch("ab bc cd de ae").demand("A", "C", 10).inventory(), null);
        assertThat(ring.spareBoundGbps())
                .isEqualTo(ring.replayed().get(0).spareGbps())
                .isEqualTo(50);
    }

    @Test
    void aBypassThatLeavesItsCycleIsCounted() {
        Inventory inventory = RsvpNetworks.sketch("ab bc cd de ae ac")
                .demand("A", "B", 10)
                .set("fibers.ab.srlgs=[duct]", "fibers.de.srlgs=[duct]")
                .inventory();
        assertThat(RsvpNetworks.compare(inventory, null).replayed())
                .filteredOn(row -> row.offCycle() == 1)
                .extracting(BypassComparison.Replayed::scheme)
                .contains("hamiltonian");
    }

    @ParameterizedTest
    @CsvSource({"EQUAL, 0", "LOCALITY, 1", "REVERSE_LOCALITY, -1"})
    void patternsAddUpTo1000AndFavourNearOrFarRouters(TrafficPattern pattern, int nearComparedToFar) {
        List<Demand> demands = pattern.demands(Drafts.toLayout(new Network(LADDER), Plans.draft(LADDER), false, 0));
        Map<String, Double> gbps =
                demands.stream().collect(Collectors.toMap(demand -> demand.from() + demand.to(), Demand::gbps));
        assertThat(gbps).hasSize(8 * 7);
        assertThat(demands.stream().mapToDouble(Demand::gbps).sum()).isCloseTo(1000, within(1e-9));
        assertThat(Double.compare(gbps.get("AB"), gbps.get("AH"))).isEqualTo(nearComparedToFar);
    }
}
