package dev.lightloom.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Alternate;
import dev.lightloom.plan.Unprotected;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.testing.Plans;
import dev.lightloom.testing.Sketch;
import dev.lightloom.verify.Finding.Kind;
import dev.lightloom.verify.replay.State;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ForwardingTest {
    private static Sketch triangle() {
        return Sketch.of("ab bc ac");
    }

    private static Verification verify(Sketch sketch, String... alternates) {
        return Verifier.verify(sketch.inventory(), sketch.plan(alternates));
    }

    private static List<String> texts(Verification verification) {
        return verification.findings().stream().map(Finding::text).toList();
    }

    private static Verification.Peak peak(Verification verification, String link) {
        return verification.links().stream()
                .filter(load -> load.link().equals(link))
                .findFirst()
                .orElseThrow()
                .directions()
                .get(0);
    }

    @Test
    void acceptsAProtectedDemandAndNamesWhatSetsEachPeak() {
        Verification verification = verify(triangle().demand("A", "B", 80), "A ab ac");
        assertThat(verification.findings()).isEmpty();
        assertThat(verification.failuresSurvived()).isEqualTo(6);
        assertThat(verification.worstUtilisation()).isEqualTo(new Verification.Utilisation(0.8, 0.4, 0.8));
        assertThat(peak(verification, "ac"))
                .isEqualTo(new Verification.Peak("A", "C", 0, 80, State.CONVERGED, "fiber ab"));
        assertThat(peak(verification, "ab").state()).isEqualTo(State.NORMAL);
    }

    @Test
    void aDemandOfRateZeroNeedsAnAlternateToo() {
        Inventory inventory = triangle().inventory().withDemands(List.of(new Demand("A", "B", 0)));
        assertThat(texts(Verifier.verify(inventory, triangle().plan())))
                .containsExactly(
                        "fiber ab, repairing: A drops traffic to B: it has no loop-free alternate",
                        "link ab, repairing: A drops traffic to B: it has no loop-free alternate");
    }

    @Test
    void aNeighbourWithAnEqualCostPathBackIsNotLoopFree() {
        assertThat(verify(Sketch.of("ab bc cd ad").demand("A", "B", 1), "A ab ad")
                        .findings())
                .extracting(Finding::kind)
                .containsOnly(Kind.DROP);
    }

    @Test
    void aLinkAtTheHighestCostOfOspfIsNoAlternate() {
        Sketch nearly = Sketch.of("ab=40000 bc ac=65534").demand("A", "B", 1).set("igp.protocol=ospf");
        Sketch costedOut = Sketch.of("ab=40000 bc ac=65535").demand("A", "B", 1).set("igp.protocol=ospf");
        assertThat(texts(verify(nearly, "A ab ac"))).isEmpty();
        assertThat(texts(verify(costedOut, "A ab ac")))
                .first()
                .asString()
                .startsWith("fiber ab, repairing: A drops traffic to B: it has no loop-free alternate");
    }

    @Test
    void aSpotCheckFindsWhatItsFailuresShowAndNoMore() {
        Sketch sketch = triangle().demand("A", "B", 10);
        assertThat(texts(Verifier.spotCheck(
                        sketch.inventory(), sketch.plan(), Set.of("link ab", "fiber bc", "fiber gone"))))
                .hasSize(1)
                .isSubsetOf(texts(verify(sketch)))
                .allMatch(text -> text.startsWith("link ab"));
    }

    @Test
    void oneDeadPickAmongSeveralBreaksThePromise() {
        Sketch sketch = triangle().link("over", "A", "C", "route: [ab, bc]").demand("A", "B", 10);
        assertThat(texts(verify(sketch, "A ab ac"))).isEmpty();
        assertThat(texts(verify(sketch, "A ab ac over")))
                .containsExactly(
                        "fiber ab, repairing: A drops traffic to B: it may pick an alternate that is down too (A loses up to 5 Gb/s in all)");
    }

    @Test
    void showsTheLoopAroundADeadRouter() {
        Sketch sketch = triangle().demand("A", "B", 10).set("design.failures=[router]");
        assertThat(texts(verify(sketch, "A ab ac"))).isEmpty();
        assertThat(texts(verify(sketch, "A ab ac", "C bc ac")))
                .first()
                .asString()
                .startsWith("router B, repairing: traffic to B loops: A > C > A");
    }

    @Test
    void anOverloadNamesTheTraffic() {
        Sketch sketch = triangle().demand("A", "B", 80).demand("A", "C", 30).set("design.failures=[fiber]");
        assertThat(texts(verify(sketch, "A ab ac", "A ac ab")))
                .contains("fiber ab, converged: A sends 110 Gb/s over ac, which has 100 Gb/s (to B: 80, to C: 30)")
                .hasSize(2);
        assertThat(texts(verify(sketch.set("design.restore_all=false"), "A ab ac", "A ac ab")))
                .isEmpty();
    }

    @Test
    void excusesPairsThatTheFiberPlantSeparates() {
        Verification verification = verify(
                Sketch.of("ab bc ac cd").demand("D", "C", 5).demand("C", "D", 5).set("design.failures=[fiber]"));
        assertThat(verification.findings()).isEmpty();
        assertThat(verification.excusedPairs()).isEqualTo(2);
        assertThat(VerificationText.of(verification)).contains("fiber cd: excuses 2 pairs, as no fiber is left to D");
    }

    @Test
    void aLightpathFailureOnASpurIsNotExcused() {
        assertThat(verify(Sketch.of("ab bc ac cd").demand("D", "C", 5)).findings())
                .extracting(Finding::kind)
                .containsExactly(Kind.DROP, Kind.UNREACHABLE);
    }

    @Test
    void iosXrMaySendAnEqualCostShareToTheAlternate() {
        Sketch sketch = Sketch.of("ab bd ac cd ae ed=15").demand("A", "D", 80).set("design.restore_all=false");
        String[] alternates = {"A ab ae"};
        assertThat(peak(verify(sketch, alternates), "ae").peakGbps()).isZero();
        Verification xr = verify(sketch.platform("A", "iosxr"), alternates);
        assertThat(peak(xr, "ae").peakGbps()).isEqualTo(20);
    }

    @Test
    void frrSharesAlternatesAmongParallelLinksAndNeverUsesOne() {
        Sketch sketch = Sketch.of("ab ab2=15 ac bc").demand("A", "B", 10);
        assertThat(texts(verify(sketch, "A ab ab2"))).isEmpty();
        // An inventory may state such weights only as a start for optimizing them.
        sketch.set("design.weights=optimize");
        assertThat(verify(sketch.platform("A", "frr"), "A ab ab2").findings())
                .extracting(Finding::kind)
                .containsOnly(Kind.PLATFORM, Kind.ALTERNATE, Kind.DROP);
        assertThat(texts(verify(sketch, "A ab2 ac")))
                .containsExactly(
                        "A: parallel links ab and ab2 differ in weight, and under IS-IS frr may forward over the dearer one");
    }

    @Test
    void anEntryForADestinationReplacesTheGeneralOneWhereThePlatformAllows() {
        Sketch sketch = triangle().demand("A", "B", 10);
        UnaryOperator<Draft> pinned = draft ->
                draft.withAlternates(List.of(Plans.alternate("A", "ab"), new Alternate("A", "ab", "B", List.of("ac"))));
        assertThat(Verifier.verify(sketch.inventory(), sketch.plan(pinned)).findings())
                .isEmpty();
        sketch.platform("A", "sros");
        assertThat(Verifier.verify(sketch.inventory(), sketch.plan(pinned)).findings())
                .extracting(Finding::kind)
                .containsExactly(Kind.ALTERNATE);
    }

    @Test
    void simpleAlternatesForbidASecondRepair() {
        Sketch sketch = Sketch.of("ab ac bc cd bd")
                .demand("A", "B", 10)
                .set("fibers.ab.srlgs=[duct]", "fibers.bc.srlgs=[duct]");
        assertThat(texts(verify(sketch, "A ab ac", "C bc cd"))).isEmpty();
        assertThat(texts(verify(sketch.set("design.alternates=simple"), "A ab ac", "C bc cd")))
                .containsExactly("srlg duct, repairing: A repairs traffic to B through C, which must repair it again");
    }

    @Test
    void aDualRouterSiteSendsAndReceivesAtTheRouterThatIsLeft() {
        Sketch sketch = Sketch.of("ab ac bc")
                .link("aa", "A", "A2", "weight: 10")
                .link("ba2", "B", "A2", "route: [ab], weight: 12")
                .set("design.failures=[router]");
        sketch.demand("a", "B", 60).demand("B", "a", 10);
        Verification verification = verify(sketch, "B ab ba2");
        assertThat(texts(verification)).isEmpty();
        assertThat(peak(verification, "ab"))
                .isEqualTo(new Verification.Peak("A", "B", 30, 60, State.CONVERGED, "router A2"));
        assertThat(texts(verify(sketch)))
                .singleElement()
                .asString()
                .startsWith("router A, repairing: B drops traffic to a");
    }

    @Test
    void bestEffortMustListExactlyWhatIsLost() {
        Sketch sketch = triangle().demand("A", "B", 10).set("design.guarantee=best-effort", "design.failures=[fiber]");
        Unprotected real = new Unprotected("fiber ab", "A", List.of("B"));
        Function<List<Unprotected>, Verification> listing =
                listed -> Verifier.verify(sketch.inventory(), sketch.plan(draft -> draft.withUnprotected(listed)));
        assertThat(listing.apply(List.of(real)).findings()).isEmpty();
        assertThat(listing.apply(List.of(real)).failuresSurvived()).isEqualTo(2);
        assertThat(listing.apply(List.of()).findings())
                .extracting(Finding::kind)
                .containsExactly(Kind.DROP);
        for (String failure : List.of("fiber bc", "router A")) {
            assertThat(listing.apply(List.of(real, new Unprotected(failure, "A", List.of("B"))))
                            .findings())
                    .extracting(Finding::kind)
                    .containsExactly(Kind.UNPROTECTED_LIST);
        }
    }

    @Test
    void bestEffortWithoutDemandsIsAboutEveryPair() {
        assertThat(verify(triangle().set("design.guarantee=best-effort", "design.failures=[fiber]"))
                        .unprotectedPairs())
                .isEqualTo(6);
        assertThat(verify(triangle()).verified()).isTrue();
    }

    @Test
    void keepsOnlyTheFirstOfManyFindings() {
        Sketch ring = Sketch.of("ab bc cd de ef fg gh hi ij jk kl lm mn no oa").set("design.guarantee=best-effort");
        Verification verification = verify(ring);
        assertThat(verification.findingCount()).isEqualTo(60);
        assertThat(verification.findings()).hasSize(50);
        assertThat(VerificationText.of(verification)).contains("... and 10 more");
    }

    @Test
    void aFailureThatLeavesADemandNoPathIsNotSurvivedEvenIfNothingIsPromised() {
        Sketch sketch = Sketch.of("ab bc")
                .demand("A", "B", 10)
                .set("design.protection=none", "design.restore_all=false", "design.failures=[lightpath]");
        Verification verification = verify(sketch);

        assertThat(VerificationText.summary(verification))
                .startsWith(
                        "Verified: 1 of 2 failures survived.\nBeyond the promise: over all failures, 1 pair left without an IP path.");
    }
}
