package dev.lightloom.planner.protection.optical;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.benchmark.RingTables;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.baselines.optical.PaperHeuristic;
import dev.lightloom.planner.baselines.optical.ProtectionIlp;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Rings;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FewestProtectedTest {
    private static Plan plan(Inventory inventory) {
        return Proofs.verified(
                inventory, FewestProtected.design(inventory, Progress.SILENT).orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({
        "3,1,true,true",
        "4,2,false,true",
        "5,2,true,true",
        "5,3,true,true",
        "6,1,true,false",
        "7,2,true,false",
        "8,1,false,true",
        "8,3,true,true",
        "10,2,true,false",
        "12,1,true,true"
    })
    void protectsNoMoreThanThePublishedTables(int sites, int spareStreams, boolean routersFail, boolean simple) {
        Plan plan = plan(Inventories.parse(Rings.mesh(sites, spareStreams, routersFail, simple)));

        assertThat(Proofs.protectedLinks(plan))
                .isBetween(
                        LowerBound.of(sites, spareStreams, routersFail, simple, false)
                                .links(),
                        RingTables.protectedLinks(sites, spareStreams, routersFail, simple));
    }

    @Test
    void detoursSaveProtectionThatShortestRoutesNeed() {
        assertThat(Proofs.protectedLinks(plan(Inventories.parse(Rings.mesh(7, 1, false, true)))))
                .isZero();
    }

    @Test
    void keepsWhatTheInventoryStates() {
        Plan plan = plan(Inventories.parse(
                Rings.mesh(5, 2, false, false),
                "links.site00-site01.protected=true",
                "links.site01-site03.route=[east-of-site00, east-of-site04, east-of-site03]"));

        assertThat(plan.linksById().get("site00-site01").opticallyProtected()).isTrue();
        assertThat(plan.linksById().get("site01-site03").route()).hasSize(3);
        assertThat(Proofs.protectedLinks(plan)).isOne();
    }

    @Test
    void findsNothingWhereTheBandIsTooNarrow() {
        Inventory inventory =
                Inventories.parse(Rings.mesh(6, 1, true, true), "optical.band_thz=[193, 193.3]", "design.effort=quick");

        assertThat(FewestProtected.design(inventory, Progress.SILENT)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "design.optical_protection=never",
                "design.protection=rsvp",
                "design.failures=[fiber, port]",
                "links.site00-site02.weight=20",
                "links.site00-site02.ends=[site00-r1, site01-r1]"
            })
    void leavesOtherStructuresToTheGeneralSearch(String change) {
        assertThat(FewestProtected.design(Inventories.parse(Rings.mesh(5, 1, false, true), change), Progress.SILENT))
                .isEmpty();
    }

    @Property(tries = 12, seed = "3", maxDiscardRatio = 10)
    void everyMethodsDesignForAMeshOfFibersVerifies(
            @ForAll long seed, @ForAll boolean routersFail, @ForAll boolean simple) {
        Inventory inventory = Inventories.parse(
                Proofs.fullMesh(seed, 6),
                "design.optical_protection=allowed",
                "design.restore_all=false",
                "design.priority_fraction=0.9",
                "design.alternates=" + (simple ? "simple" : "any"),
                "design.failures=[fiber, srlg, lightpath" + (routersFail ? ", router]" : "]"));
        Optional<Mesh> mesh = Mesh.listed(inventory, RingRouting.SHORTEST);
        Assume.that(mesh.isPresent());

        plan(inventory);
        Proofs.verified(
                inventory,
                PaperHeuristic.run(mesh.orElseThrow(), 3).protection().draft());
        Proofs.verified(
                inventory,
                ProtectionIlp.solve(mesh.orElseThrow())
                        .orElseThrow()
                        .protection()
                        .draft());
    }

    @Test
    void aRingHasARotationForEachDivisorOfItsSizeUnlessItsDemandsDiffer() {
        String ring = Rings.mesh(6, 1, false, true);

        assertThat(rotations(ring)).containsExactly(6, 3, 2);
        assertThat(rotations(ring.replaceFirst(", gbps: 100", ", gbps: 90"))).isEmpty();
    }

    private static List<Integer> rotations(String yaml) {
        return Symmetry.rotations(
                        Mesh.listed(Inventories.parse(yaml), RingRouting.ANY).orElseThrow())
                .stream()
                .map(Symmetry::order)
                .toList();
    }

    @Test
    void theSameSeedGivesTheSameDesign() {
        Inventory inventory = Inventories.parse(Rings.mesh(6, 1, false, false));

        assertThat(plan(inventory)).isEqualTo(plan(inventory));
    }
}
