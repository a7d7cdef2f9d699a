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

    @Test
    void aReroutedLspCountsInFullOnEveryShortestPath() {
        Sketch diamond = Sketch.of("ab ac bc ad bd")
                .demand("A", "B", 90)
                .demand("A", "C", 20)
                .set("design.protection=rsvp", "design.priority_fraction=0", "design.failures=[fiber]");
        List<Lsp> lsps = List.of(
                new Lsp("big", "A", "B", 90, List.of("ab"), null), new Lsp("small", "A", "C", 20, List.of("ac"), null));

        assertThat(findings(diamond, lsps))
                .contains(
                        "fiber ab, converged: A sends 110 Gb/s over ac, which has 100 Gb/s (to B: 90, to C: 20)",
                        "fiber ac, converged: A sends 110 Gb/s over ab, which has 100 Gb/s (to B: 90, to C: 20)")
                .hasSize(2);
    }

    @Test
    void aSparedLspKeepsItsPathWhereTheIgpWouldTakeAnother() {
        Sketch triangle = Sketch.of("ab ac bc ad bd cd")
                .demand("A", "B", 60)
                .demand("D", "B", 60)
                .set("design.protection=rsvp", "design.priority_fraction=0", "design.failures=[fiber]");
        List<Lsp> lsps = List.of(
                new Lsp("long", "A", "B", 60, List.of("ac", "bc"), null),
                new Lsp("short", "D", "B", 60, List.of("bd"), null));

        assertThat(findings(triangle, lsps))
                .singleElement()
                .asString()
                .startsWith("fiber bd, converged: C sends 120 Gb/s over bc");
    }

    @Test
    void srOsTakesTheShortestBypassThatAvoidsTheNextHopWhateverItWasPlannedFor() {
        Sketch sketch = Sketch.of("ab bc ac=30 ad cd ae=30 ce=30")
                .demand("A", "C", 10)
                .set(
                        "design.protection=rsvp",
                        "design.restore_all=false",
                        "design.failures=[srlg]",
                        "fibers.ab.srlgs=[duct]",
                        "fibers.cd.srlgs=[duct]");
        List<Lsp> lsps = List.of(new Lsp("lsp", "A", "C", 10, List.of("ab", "bc"), null));
        Bypass own = new Bypass("own", "A", "ab", "C", List.of("ae", "ce"), null);
        Bypass foreign = new Bypass("foreign", "A", "ac", "C", List.of("ad", "cd"), null);

        assertThat(findings(sketch, lsps, own, foreign)).isEmpty();
        assertThat(findings(sketch.platform("A", "sros"), lsps, own)).isEmpty();
        assertThat(findings(sketch, lsps, own, foreign))
                .singleElement()
                .asString()
                .startsWith("srlg duct, repairing: A drops traffic to C: its bypass is down too");
        assertThat(findings(sketch.set("links.ad.weight=50"), lsps, own, foreign))
                .as("a tie can go either way")
                .hasSize(1);
        assertThat(findings(sketch.set("links.ad.weight=51"), lsps, own, foreign))
                .isEmpty();
    }

    private static List<String> findings(Sketch sketch, List<Lsp> lsps, Bypass... bypasses) {
        return Verifier.verify(sketch.inventory(), sketch.plan(draft -> draft.withTunnels(lsps, List.of(bypasses))))
                .findings()
                .stream()
                .map(Finding::text)
                .toList();
    }
}
