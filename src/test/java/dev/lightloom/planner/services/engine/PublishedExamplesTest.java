package dev.lightloom.planner.services.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.ProvisioningSettings.Policy;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedExamplesTest {
    /** Figure 1 of the paper on partial spatial protection. */
    private static final String FIVE_FIBERS = "a=41 b=12 c=23 d=43 e=42";

    /** Figure 1 of the PASFF paper, with the ways through node 2 a little shorter. */
    private static final String GRID = "f12=12:90 f23=23:90 f25=25:90 f14=14 f45=45 f56=56 f36=36";

    @ParameterizedTest
    @CsvSource({
        "MDLC, 0.8, 4, 3, 7, ''",
        "MDLC_PSP, 1, 4, 3, 7, ''",
        "MDLC_PSP, 0.81, 4, 3, 7, ''",
        "MDLC_PSP, 0.8, 4, 3, 4, c",
        "MDLC_PSP, 0.8, 2, 5, 5, c"
    })
    void leavingTheCommonFiberUnprotectedTurnsTheSumIntoTheMaximum(
            Policy policy, double grade, int b1, int b, int reserved, String unprotected) {
        Testbed bed = Testbed.of(FIVE_FIBERS, policy);
        LitLink a2 = existingBackup(bed, b1);

        Admission second =
                bed.provisioner.reprotect(bed.request("4", "3", b, grade), List.of(bed.link("4", "3", "a", "b", "c")));

        assertThat(((Booking) second).backup()).containsExactly(a2);
        assertThat(a2.reservedUnits()).isEqualTo(reserved);
        assertThat(String.join(" ", bed.unprotected(second))).isEqualTo(unprotected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "b"})
    void leavingAnotherFiberUnprotectedSavesNothing(String fiber) {
        Testbed bed = Testbed.of(FIVE_FIBERS, Policy.MDLC_PSP);
        LitLink a2 = existingBackup(bed, 4);
        BitSet waived = new BitSet();
        waived.set(bed.network.plant().fiber(fiber));

        Admission second = bed.provisioner.resume(
                bed.request("4", "3", 3, 0.8), List.of(bed.link("4", "3", "a", "b", "c")), List.of(a2), waived);

        assertThat(a2.reservedUnits()).isEqualTo(4 + 3);
        assertThat(new Restorability(bed.network).of((Booking) second))
                .as("the reserve is idle under that cut")
                .isEqualTo(1);
    }

    @Test
    void aFiberThatIsTooLikelyToFailStaysProtected() {
        Testbed bed = Testbed.of("a=41 b=12 c=23:400 d=43 e=42", Policy.MDLC_PSP, "provisioning.failure_odds=length");
        LitLink a2 = existingBackup(bed, 4);

        Admission second =
                bed.provisioner.reprotect(bed.request("4", "3", 3, 0.75), List.of(bed.link("4", "3", "a", "b", "c")));

        assertThat(bed.unprotected(second)).containsExactly("a", "b");
        assertThat(a2.reservedUnits()).isEqualTo(4 + 3);
    }

    @Test
    void unprotectedShortestLightpathsLeaveNodeOneHangingOnOneFiber() {
        Testbed bed = Testbed.of(GRID, Policy.P2P);
        triangle(bed, 0);

        assertThat(bed.routes(bed.backbone.links())).containsExactly("f12 f23", "f12 f25", "f23 f25");
        assertThat(bed.backbone.linksAt(bed.network.router("r1")))
                .hasSize(2)
                .allMatch(link -> link.risks().get(bed.network.plant().fiber("f12")));
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void protectionEscapesThatTrap(Policy policy) {
        Testbed bed = Testbed.of(GRID, policy);

        for (Booking connection : triangle(bed, 1)) {
            for (int fiber = 0; fiber < bed.network.plant().fiberCount(); fiber++) {
                assertThat(Audit.survives(connection.primary(), fiber) || Audit.survives(connection.backup(), fiber))
                        .isTrue();
            }
        }
    }

    private static LitLink existingBackup(Testbed bed, int b1) {
        LitLink a2 = bed.link("4", "3", "d");
        bed.provisioner.resume(
                bed.request("4", "3", b1, 1), List.of(bed.link("4", "3", "e", "c")), List.of(a2), new BitSet());
        return a2;
    }

    private static List<Booking> triangle(Testbed bed, double grade) {
        return List.of(bed.admit("1", "3", 1, grade), bed.admit("1", "5", 1, grade), bed.admit("3", "5", 1, grade));
    }
}
