package dev.lightloom.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.plan.AdmittedService;
import dev.lightloom.testing.Sketch;
import dev.lightloom.verify.Finding.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

class ServiceCheckTest {
    private static AdmittedService fromAToB(String id, String primary, String... unprotected) {
        return new AdmittedService(
                id, "A", "B", 60, List.of(primary), List.of("ac", "bc"), List.of(unprotected), List.of());
    }

    private static Verification verify(Sketch sketch, AdmittedService... services) {
        return Verifier.verify(sketch.inventory(), sketch.plan(draft -> draft.withServices(List.of(services))));
    }

    @Test
    void servicesThatCannotFailTogetherShareBackupCapacity() {
        Sketch sketch =
                Sketch.of("ab ab2 ac bc").service("one", "A", "B", 60, "full").service("two", "A", "B", 60, "full");
        assertThat(verify(sketch, fromAToB("one", "ab"), fromAToB("two", "ab2")).findings())
                .isEmpty();
        sketch.set("fibers.ab.srlgs=[duct]", "fibers.ab2.srlgs=[duct]");
        assertThat(verify(sketch, fromAToB("one", "ab"), fromAToB("two", "ab2")).findings())
                .extracting(Finding::text)
                .contains(
                        "srlg duct, repairing: C sends 120 Gb/s over ac, which has 100 Gb/s (service one: 60, service two: 60)");
    }

    @Test
    void theGradeWeighsCutsByTheirOdds() {
        Sketch sketch =
                Sketch.of("ab ab2 ac bc").service("one", "A", "B", 60, "0.75").set("provisioning.controller=true");
        Verification equal = verify(sketch, fromAToB("one", "ab", "ab"));
        assertThat(equal.findings()).isEmpty();
        assertThat(equal.services()).containsExactly(new Verification.ServiceGrade("one", 0.75, 0.75, List.of("ab")));
        sketch.set("provisioning.failure_odds=length", "fibers.ab.length_km=300");
        assertThat(verify(sketch, fromAToB("one", "ab", "ab")).findings())
                .extracting(Finding::text)
                .containsExactly("one: it achieves grade 0.5, not 0.75: it does not survive a cut of ab");
    }

    @Test
    void fullProtectionCoversSharedRiskGroups() {
        Sketch sketch = Sketch.of("ab ab2 ac bc")
                .service("one", "A", "B", 60, "full")
                .set("fibers.ab.srlgs=[duct]", "fibers.ac.srlgs=[duct]");
        assertThat(verify(sketch, fromAToB("one", "ab")).findings())
                .extracting(Finding::text)
                .containsExactly("srlg duct, repairing: service one has full protection, and is interrupted");
    }

    @Test
    void everyServiceIsAdmittedOnItsTerms() {
        Sketch sketch = Sketch.of("ab ac bc").service("one", "A", "B", 70, "full");
        assertThat(verify(sketch).findings()).extracting(Finding::kind).containsExactly(Kind.SERVICE);
        assertThat(verify(sketch, fromAToB("one", "ab")).findings())
                .extracting(Finding::kind)
                .containsExactly(Kind.SERVICE);
    }
}
