package dev.lightloom.planner.services.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.ProvisioningSettings.Policy;
import dev.lightloom.planner.services.Sketch;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ProvisionerTest {
    private static final String LINE = "ab bc";
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private static Testbed bed(String fibers, Policy policy, int maxHops, int wavelengths, int ports, double reachKm) {
        return new Testbed(
                Sketch.inventory(fibers, ""), Rules.asPublished(policy, maxHops), wavelengths, ports, reachKm, 1);
    }

    @ParameterizedTest
    @CsvSource({"1000, 'ab,bc'", "150, ab bc"})
    void onlyARouterOrARegeneratorChangesTheWavelength(double reachKm, String routes) {
        Testbed bed = bed(LINE, Policy.MDLC, 9, 2, 9, reachKm);
        bed.reserve("ab", 0, 1);
        bed.reserve("bc", 1, 2);

        assertThat(String.join(",", bed.routes(bed.admit("a", "c", 1, 0).primary())))
                .isEqualTo(routes);
    }

    @ParameterizedTest
    @CsvSource({"1, 9", "9, 1"})
    void theRouterBetweenNeedsAHopAndTwoPorts(int maxHops, int ports) {
        Testbed bed = bed(LINE, Policy.MDLC, maxHops, 2, ports, UNLIMITED);
        bed.reserve("ab", 0, 1);
        bed.reserve("bc", 1, 2);

        assertThat(bed.offer("a", "c", 1, 0)).isInstanceOf(Refusal.class);
    }

    @Test
    void aFiberBeyondReachIsGoneRound() {
        Testbed bed = bed("ab bc ac:500", Policy.PHYSICAL_HOP, 9, 2, 9, 400);

        assertThat(bed.routes(bed.admit("a", "c", 1, 0).primary())).containsExactly("ab bc");
    }

    @ParameterizedTest
    @CsvSource({"MDLC, ad de ec", "IP_HOP, ab bc", "PHYSICAL_HOP, 'ab,bc'", "PASFF, ab bc", "P1P, 'ab,bc'", "P2P, ab bc"
    })
    void eachPolicyHasItsOwnWorkingPath(Policy policy, String routes) {
        Testbed bed = Testbed.of("ab bc ad de ec", policy);
        bed.provisioner.reprotect(
                bed.request("a", "c", 1, 0), List.of(bed.link("a", "b", "ab"), bed.link("b", "c", "bc")));

        assertThat(String.join(",", bed.routes(bed.admit("a", "c", 1, 0).primary())))
                .isEqualTo(routes);
    }

    @Test
    void aHopLimitKeepsTheDearerWayOfFewerHopsOpen() {
        Testbed bed = bed("ab bc cd ae ef fc", Policy.PHYSICAL_HOP, 2, 1, 9, UNLIMITED);
        for (LitLink link : List.of(bed.link("a", "b", "ab"), bed.link("b", "c", "bc"), bed.link("c", "d", "cd"))) {
            bed.provisioner.reprotect(
                    new Request(link.lineup().first(), link.lineup().second(), 1, 0), List.of(link));
        }

        assertThat(bed.routes(bed.admit("a", "d", 1, 0).primary())).containsExactly("ae ef fc", "cd");
    }

    @Test
    void servicesThatCannotFailTogetherShareTheirBackup() {
        Testbed bed = Testbed.of("x=ab y=ab z=ab", Policy.MDLC);
        Booking first = bed.admit("a", "b", 6, 1);
        Booking second = (Booking)
                bed.provisioner.reprotect(bed.request("a", "b", 6, 1), List.of(bed.link("a", "b", unused(bed))));

        assertThat(second.backup()).isEqualTo(first.backup());
        assertThat(first.backup().get(0).reservedUnits()).isEqualTo(6);
    }

    @Test
    void lightpathsThatCannotBeCutTogetherShareAnOpticalBackup() {
        Testbed bed = bed("x=ab y=ab z=ab", Policy.PASFF, 2, 1, 9, UNLIMITED);

        assertThat(List.of(bed.admit("a", "b", 10, 1), bed.admit("b", "a", 10, 1)))
                .allMatch(connection -> connection.backup().isEmpty());
        assertThat(bed.backbone.sharedBackupCount()).isEqualTo(1);
    }

    @Test
    void aPartialDisjointPathKeepsTheProtectedLinkAndBypassesTheOther() {
        Testbed bed = bed("ab ad db bc be ec", Policy.PASFF, 2, 1, 9, UNLIMITED);
        LitLink protectedLink = bed.admit("a", "b", 1, 1).primary().get(0);

        Booking connection = bed.admit("a", "c", 1, 1);

        assertThat(bed.routes(connection.primary())).containsExactly("ab", "bc");
        assertThat(bed.routes(connection.backup())).containsExactly("ab", "be ec");
        assertThat(protectedLink.reservedUnits()).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"P1P", "P2P"})
    void theBaselinesNeverMixOldAndNewLightpaths(Policy policy) {
        Testbed bed = bed("ab ad db bc be ec", policy, 2, 1, 9, UNLIMITED);
        bed.admit("a", "b", 1, 1);

        assertThat(bed.offer("a", "c", 1, 1)).isInstanceOf(Refusal.class);
    }

    private static String unused(Testbed bed) {
        return Stream.of("x", "y", "z")
                .filter(fiber -> !bed.routes(bed.backbone.links()).contains(fiber))
                .findFirst()
                .orElseThrow();
    }
}
