package dev.lightloom.planner.protection.optical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lightloom.benchmark.RingTables;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.model.Network;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Rings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DualRouterDesignTest {
    private static Plan plan(String yaml, String... overrides) {
        Inventory inventory = Inventories.parse(yaml, overrides);
        return Proofs.verified(
                inventory,
                DualRouterDesign.of(new Network(inventory), Progress.SILENT).orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"3,1", "5,1", "6,2", "7,2", "8,1", "9,3"})
    void diverseRoutingNeedsTheLinksInsideSitesOfTheoremSeven(int sites, int spareStreams) {
        Plan plan = plan(Rings.dualRouters(sites, spareStreams, "diverse"));

        assertThat(plan.links().stream()
                        .filter(link -> link.route().isEmpty())
                        .mapToInt(link -> link.lightpaths().size())
                        .sum())
                .isEqualTo(RingTables.intraSiteLinks(sites, spareStreams));
        assertThat(plan.links())
                .filteredOn(link -> !link.route().isEmpty())
                .hasSize(sites * (sites - 1))
                .allMatch(link -> link.capacityGbps() == 100 && !link.opticallyProtected());
    }

    @ParameterizedTest
    @CsvSource({"3,1", "4,1", "4,2", "5,1", "6,1", "6,2", "7,3"})
    void identicalRoutingProtectsAtMostTwiceWhatSingleRoutersNeed(int sites, int spareStreams) {
        Plan plan = plan(Rings.dualRouters(sites, spareStreams, "identical"));

        assertThat(Proofs.protectedLinks(plan))
                .isLessThanOrEqualTo(2 * RingTables.protectedLinks(sites, spareStreams, false, false));
        assertThat(plan.links())
                .hasSize(sites * (sites - 1))
                .allMatch(link -> link.capacityGbps() == 100 && !link.route().isEmpty());
    }

    @Test
    void onAnOddRingExactlyTheLinksOfOddLengthAreCrossed() {
        assertThat(plan(Rings.dualRouters(7, 2, "identical")).links())
                .allMatch(link -> (link.first().router().endsWith("r1")
                                != link.second().router().endsWith("r1"))
                        == (link.route().size() % 2 == 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"diverse", "identical"})
    void bothWorkOnAMeshWithFullRestoration(String routing) {
        Plan plan = plan(
                Rings.dualRouters(5, 1, routing),
                "fibers.chord={ends: [site00, site02], length_km: 90}",
                "design.restore_all=true");

        assertThat(plan.links()).anyMatch(link -> link.route().contains("chord"));
    }

    @Test
    void identicalRoutingBuysCapacityWhereProtectionIsNotAllowed() {
        Plan plan = plan(Rings.dualRouters(5, 1, "identical"), "design.optical_protection=never");

        assertThat(plan.links()).noneMatch(Link::opticallyProtected).anyMatch(link -> link.capacityGbps() > 100);
    }

    @Test
    void saysWhyANetworkDoesNotSuit() {
        assertThatThrownBy(() -> plan(Rings.dualRouters(4, 1, "diverse").replaceAll("  site02-r2.*\n", "")))
                .hasMessageContaining("needs two routers at every site that has any, and site02 has one");
    }
}
