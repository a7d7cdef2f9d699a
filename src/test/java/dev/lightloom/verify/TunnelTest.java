package dev.lightloom.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Bypass;
import dev.lightloom.plan.Lsp;
import dev.lightloom.planner.allocation.Allocator;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Plans;
import dev.lightloom.testing.Sketch;
import dev.lightloom.verify.Finding.Kind;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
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
    void aDualRouterSiteNeedsAnLspFromEachRouter() {
        Sketch dual = Sketch.of("ab")
                .link("aa", "A", "A2", "weight: 10")
                .link("twin", "A2", "B", "route: [ab]")
                .demand("a", "B", 60)
                .set(
                        "design.protection=rsvp",
                        "design.failures=[router]",
                        "design.restore_all=false",
                        "design.priority_fraction=1");
        Function<List<Lsp>, Verification> riding =
                lsps -> Verifier.verify(dual.inventory(), dual.plan(draft -> draft.withTunnels(lsps, List.of())));
        Verification both = riding.apply(List.of(
                new Lsp("one", "A", "B", 30, List.of("ab"), null),
                new Lsp("two", "A2", "B", 30, List.of("twin"), null)));
        assertThat(both.findings()).isEmpty();
        assertThat(both.worstUtilisation().repairing()).isEqualTo(0.6);
        assertThat(riding.apply(List.of(new Lsp("one", "A", "B", 60, List.of("ab"), null)))
                        .findings())
                .extracting(Finding::failure)
                .containsExactly("router A");
    }

    @Test
    void aLoneRouterNamedAfterItsSiteMayDieAsATail() {
        Inventory inventory = Inventories.parse(
                Sketch.of("ab").demand("A", "B", 10).yaml().toLowerCase(Locale.ROOT),
                "design.protection=rsvp",
                "design.failures=[router]");
        Draft draft = Plans.draft(inventory)
                .withTunnels(List.of(new Lsp("lsp", "a", "b", 10, List.of("ab"), null)), List.of());
        assertThat(Verifier.verify(inventory, Allocator.allocate(inventory, draft, null))
                        .findings())
                .isEmpty();
    }

    @Test
    void bypassesKeepToTheHopLimit() {
        square.set("rsvp.max_bypass_hops=2");
        assertThat(verify(List.of(LSP), AROUND_B, AROUND_BC).findings())
                .extracting(Finding::text)
                .containsExactly("around-bc: it has 3 hops, and the limit is 2");
    }
}
