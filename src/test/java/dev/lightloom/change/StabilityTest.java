package dev.lightloom.change;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.change.rollout.Rollout;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.planner.Planner;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import dev.lightloom.verify.Verifier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Over random sequences of edits, a plan changes only where it must. */
class StabilityTest {
    private static final int EDITS = 5;

    @Property(tries = 4, seed = "4", shrinking = ShrinkingMode.OFF)
    void editsChangeLittleAndRenumberNothing(@ForAll long seed, @ForAll @IntRange(min = 4, max = 6) int sites) {
        follow(new Edits(seed, sites));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "design.weights=optimize",
                "design.optical_protection=allowed",
                "design.protection=rsvp",
                "services.gold={ends: [s0-r1, s2-r1], gbps: 10, protection: 1}"
            })
    void soDoEditsUnderEveryOtherFeature(String feature) {
        follow(new Edits(3, 4).withoutFrr(), feature);
    }

    static void follow(Edits edits, String... overrides) {
        Inventory inventory = Inventories.parse(edits.yaml(), overrides);
        Plan plan = new Planner(inventory, Progress.SILENT).design();
        for (int i = 0; i < EDITS; i++) {
            Edits.Kind kind = edits.next();
            Inventory edited = Inventories.parse(edits.yaml(), overrides);
            Plan repaired = repair(edited, plan);
            String what = kind + " as edit " + (i + 1);

            assertThat(Verifier.verify(edited, repaired).findings()).as(what).isEmpty();
            assertThat(repair(edited, repaired))
                    .as("a second run after " + what)
                    .isEqualTo(repaired);
            assertSmall(kind, Disruption.between(plan, repaired), what);
            if (Verifier.verify(edited, plan).verified()) {
                assertThat(repaired.links())
                        .as(what + ", which the old plan survives")
                        .isEqualTo(plan.links());
                assertThat(repaired.alternates())
                        .as(what + ", which the old plan survives")
                        .isEqualTo(plan.alternates());
            }
            Rollout rollout = Rollout.between(inventory, plan, edited, repaired);
            assertLeadsFromOneToTheOther(rollout, kind, what);
            if (Rollout.isPlainlySafe(inventory, plan, edited, repaired)) {
                assertThat(rollout.lapses())
                        .as(what + ", which is plainly safe")
                        .isEmpty();
            }
            inventory = edited;
            plan = repaired;
        }
    }

    /** The plan goes through its file, as it does between two runs. */
    private static Plan repair(Inventory inventory, Plan deployed) {
        return new Planner(inventory, Progress.SILENT).repair(PlanFile.parse(PlanFile.text(deployed), "plan.json"));
    }

    private static void assertSmall(Edits.Kind kind, Disruption disruption, String what) {
        int mostLinks =
                switch (kind) {
                    case LOWER_DEMAND -> 0;
                    case RAISE_DEMAND -> 6;
                    case ADD_FIBER, ADD_SITE, REMOVE_SITE, SHARE_DUCT -> 8;
                };
        assertThat(disruption.renumbered()).as(what).isEmpty();
        assertThat(disruption.links()).as(what).hasSizeLessThanOrEqualTo(mostLinks);
    }

    private static void assertLeadsFromOneToTheOther(Rollout rollout, Edits.Kind kind, String what) {
        // A duct that is newly known was a risk before the first step already.
        if (kind != Edits.Kind.SHARE_DUCT) {
            assertThat(rollout.start().problems()).as("before " + what).isEmpty();
        }
        if (!rollout.steps().isEmpty()) {
            assertThat(rollout.steps().get(rollout.steps().size() - 1).state().problems())
                    .as("after " + what)
                    .isEmpty();
        }
    }
}
