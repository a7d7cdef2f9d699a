package dev.lightloom.planner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.RandomNetworks;
import dev.lightloom.verify.Verifier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PlannerPropertiesTest {
    @Property(tries = 40, seed = "2")
    void randomNetworksGivePlansThatVerifyAndThenStayPut(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 9) int sites) {
        Inventory inventory = Inventories.parse(RandomNetworks.yaml(seed, sites));

        Plan plan = new Planner(inventory, Progress.SILENT).design();

        assertThat(Verifier.verify(inventory, plan).findings()).isEmpty();
        assertThat(new Planner(inventory, Progress.SILENT).repair(plan)).isEqualTo(plan);
    }
}
