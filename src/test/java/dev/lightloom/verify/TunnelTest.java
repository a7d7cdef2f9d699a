package dev.lightloom.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.plan.Bypass;
import dev.lightloom.plan.Lsp;
import dev.lightloom.testing.Sketch;
import dev.lightloom.verify.Finding.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

class TunnelTest {
    private static final Lsp LSP = new Lsp("lsp", "A", "C", 80, List.of("ab", "bc"), null);
    private static final Bypass AROUND_AB = new Bypass("around-ab", "A", "ab", "B", List.of("ad", "cd", "bc"), null);
    private static final Bypass AROUND_B = new Bypass("around-b", "A", "ab", "C", List.of("ad", "cd"), null);
    private static final Bypass AROUND_BC = new Bypass("around-bc", "B", "bc", "C", List.of("ab", "ad", "cd"), null);

    private final Sketch square = Sketch.of("ab bc cd ad").demand("A", "C", 80).set("design.protection=rsvp");

    private Verification verify(List<Lsp> lsps, Bypass... bypasses) {
        return Verifier.verify(square.inventory(), square.plan(draft -> draft.withTunnels(lsps, List.of(bypasses))));
    }

    @Test
    void demandsRideLspsAndThenTheNewShortestPaths() {
        Verification verification = verify(List.of(LSP), AROUND_AB, AROUND_BC);
        assertThat(verification.findings()).isEmpty();
        assertThat(verification.worstUtilisation()).isEqualTo(new Verification.Utilisation(0.8, 0.4, 0.8));
    }

    @Test
    void onlyANextNextHopBypassOutlivesARouter() {
        square.set("design.failures=[router]");
        assertThat(verify(List.of(LSP), AROUND_AB, AROUND_BC).findings())
                .extracting(Finding::text)
                .containsExactly(
                        "router B, repairing: A drops traffic to C: its bypass is down too (A loses up to 40 Gb/s in all)");
        assertThat(verify(List.of(LSP), AROUND_AB, AROUND_B, AROUND_BC).findings())
                .isEmpty();
    }

    @Test
    void aMissingBypassDropsAtThePointOfLocalRepair() {
        assertThat(verify(List.of(LSP), AROUND_AB).findings())
                .extracting(Finding::subject)
                .containsOnly("B");
    }

    @Test
    void lspsAddUpToTheirDemand() {
        Lsp half = new Lsp("half", "A", "C", 40, LSP.links(), null);
        assertThat(verify(List.of(half), AROUND_AB, AROUND_BC).findings())
                .extracting(Finding::kind)
                .containsExactly(Kind.LSP);
        assertThat(verify(List.of(half, new Lsp("rest", "A", "C", 40, LSP.links(), null)), AROUND_AB, AROUND_BC)
                        .findings())
                .isEmpty();
    }

    @Test
    void anInterfaceHasOneBypassForEachMergePoint() {
        Bypass twin = new Bypass("twin", "A", "ab", "B", AROUND_AB.links(), null);
        assertThat(verify(List.of(LSP), AROUND_AB, twin, AROUND_BC).findings())
                .extracting(Finding::kind)
                .containsExactly(Kind.BYPASS);
    }

    @Test
    void bypassesKeepToTheHopLimit() {
        square.set("rsvp.max_bypass_hops=2");
        assertThat(verify(List.of(LSP), AROUND_B, AROUND_BC).findings())
                .extracting(Finding::text)
                .containsExactly("around-bc: it has 3 hops, and the limit is 2");
    }
}
