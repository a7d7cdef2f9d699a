package dev.lightloom.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.testing.Sketch;
import dev.lightloom.verify.Finding.Kind;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A good plan, held to an inventory that has since come to state something else. */
class StatedValuesTest {
    private static Sketch sketch() {
        return Sketch.of("ab bc ac").link("over", "A", "C", "route: [ab, bc]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            links.ab.weight=7                          | STATED_VALUE
            links.ab.capacity_gbps=200                 | STATED_VALUE
            links.over.route=[ac]                      | STATED_VALUE
            links.ab.protected=true                    | STATED_VALUE
            links.ab.subnet=192.0.2.0/31               | STATED_VALUE
            links.ab.bundles={A: ae77}                 | STATED_VALUE
            links.ab.ports={A: [et-7/0/0]}             | STATED_VALUE
            links.ab.frequencies_thz=[195]             | STATED_VALUE
            links.extra={ends: [A, B]}                 | STATED_VALUE
            routers.A.loopback=192.0.2.1               | STATED_VALUE
            routers.A.net=49.0001.1111.2222.3333.00    | STATED_VALUE
            roadms.a-roadm.degrees={ab: 7}             | STATED_VALUE
            optical.reserved_thz=[[191.325, 191.4]]    | SPECTRUM
            fibers.ab.reserved_thz=[[191.325, 191.4]]  | SPECTRUM
            optical.band_thz=[192, 196]                | SPECTRUM
            igp.ipv6=true                              | ADDRESS
            """)
    void isRejected(String override, Kind kind) {
        assertThat(Verifier.verify(sketch().set(override).inventory(), sketch().plan())
                        .findings())
                .extracting(Finding::kind)
                .containsOnly(kind);
    }

    @Test
    void aStatedWeightMayDifferOnlyIfWeightsAreOptimizedAndItIsNotPinned() {
        Sketch optimized = sketch().set("design.weights=optimize", "links.ab.weight=7");
        assertThat(Verifier.verify(optimized.inventory(), sketch().plan()).findings())
                .isEmpty();
        assertThat(Verifier.verify(optimized.set("links.ab.pin_weight=true").inventory(), sketch().plan())
                        .findings())
                .hasSize(1);
    }

    @Test
    void diverseLinksShareNoRisk() {
        Supplier<Sketch> open = () -> Sketch.of("ab bc ac").link("over", "A", "C", "weight: 10");
        Inventory diverse = open.get().set("links.over.diverse_from=[ac]").inventory();
        assertThat(Verifier.verify(diverse, open.get().plan()).findings())
                .extracting(Finding::text)
                .containsExactly("ac: it must be diverse from over, and they share fiber ac");
    }

    @Test
    void onePlusOneMustBeAllowedAndShareNoGroup() {
        Plan plan = sketch().set("links.ab.protection_route=[ac, bc]").plan();
        assertThat(Verifier.verify(sketch().inventory(), plan).findings())
                .extracting(Finding::kind)
                .containsExactly(Kind.ROUTE);
        Sketch allowed = sketch().set("design.optical_protection=allowed");
        assertThat(Verifier.verify(allowed.inventory(), plan).findings()).isEmpty();
        assertThat(Verifier.verify(
                                allowed.set("fibers.ab.srlgs=[duct]", "fibers.bc.srlgs=[duct]")
                                        .inventory(),
                                plan)
                        .findings())
                .extracting(Finding::kind)
                .containsExactly(Kind.DIVERSITY);
    }

    @Test
    void portsThatDoNotExistAreFound() {
        Plan plan = sketch().set("links.ab.capacity_gbps=800").plan();
        Sketch open = Sketch.of("ab bc ac").link("over", "A", "C", "route: [ab, bc]");
        Inventory small = open.set("routers.A.max_ports=5", "roadms.b-roadm.add_drop_ports=5")
                .inventory();
        assertThat(Verifier.verify(small, plan).findings())
                .extracting(Finding::text)
                .contains(
                        "A: the plan uses 10 ports, and there are 5",
                        "b-roadm: the plan uses 9 add/drop ports, and there are 5");
    }
}
