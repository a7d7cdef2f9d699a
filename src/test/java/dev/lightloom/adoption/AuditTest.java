package dev.lightloom.adoption;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lightloom.adoption.audit.Audit;
import dev.lightloom.adoption.audit.FailureAudit;
import dev.lightloom.adoption.audit.FailureAudit.Harm;
import dev.lightloom.adoption.audit.FailureAudit.Verdict;
import dev.lightloom.adoption.audit.Remedy;
import dev.lightloom.generation.Planning;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Circuits;
import dev.lightloom.verify.replay.Cause;
import dev.lightloom.verify.replay.Fates;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small networks whose fates were worked out on paper. */
class AuditTest {
    private static final String LFA = "fast_reroute: lfa";

    private static Audit audit(Circuits network, String... overrides) {
        return Audit.of(Audit.Subject.of(network.inventory(overrides), null), true, Progress.SILENT);
    }

    private static FailureAudit failure(Audit audit, String name) {
        return audit.failures().stream()
                .filter(failure -> failure.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aTriangleWithAlternatesIsRepairedAndOneWithoutIsNot() {
        Audit with = audit(new Circuits("junos", LFA).links("ab bc ca"));
        Audit without = audit(new Circuits("junos", "").links("ab bc ca"));

        assertThat(with.fine()).isTrue();
        assertThat(with.counted().traffic().repaired().pairs()).isEqualTo(6);
        assertThat(with.remedies()).isEmpty();
        assertThat(without.counted().traffic().lost().pairs()).isEqualTo(6);
        assertThat(failure(without, "link ab").harms())
                .extracting(Harm::router, Harm::reason)
                .containsExactly(tuple("a", "it has no fast reroute"), tuple("b", "it has no fast reroute"));
        assertThat(without.remedies())
                .extracting(Remedy::kind)
                .containsExactly(Remedy.Kind.PINNING, Remedy.Kind.TI_LFA);
        assertThat(without.remedies())
                .allSatisfy(remedy -> assertThat(remedy.result().survived()).isEqualTo(3));
    }

    private static Circuits sharedPort() {
        return new Circuits("junos", LFA)
                .link("ab", "weight: 10", "port: p, vlan: 1", "")
                .link("ac", "weight: 10", "port: p, vlan: 2", "")
                .links("bc");
    }

    @Test
    void anAlternateOnTheSamePortMayBePickedUntilAnotherIsPinned() {
        Audit audit = audit(sharedPort().links("ad bd cd"));

        assertThat(failure(audit, "port a:p").verdict()).isEqualTo(Verdict.DEPENDS);
        assertThat(failure(audit, "port a:p").harms())
                .filteredOn(harm -> harm.router().equals("a"))
                .singleElement()
                .isEqualTo(new Harm(
                        "a",
                        false,
                        Cause.DEAD_ALTERNATE,
                        "it may pick an alternate that leaves by the same port",
                        List.of("b", "c")));
        assertThat(audit.failures().get(0).name()).isEqualTo("port a:p");
        assertThat(audit.remedies().get(0).result().survived())
                .isEqualTo(audit.counted().failures());
    }

    @Test
    void theOnlyAlternateOnTheSamePortIsACertainLoss() {
        FailureAudit port = failure(audit(sharedPort().links("ad=5 bd=100")), "port a:p");

        assertThat(port.harms())
                .filteredOn(harm -> harm.router().equals("a"))
                .extracting(Harm::reason)
                .containsExactly("the alternate leaves by the same port");
        assertThat(port.verdict()).isEqualTo(Verdict.LOST);
        assertThat(failure(audit(sharedPort()), "port a:p").traffic().cutOff().pairs())
                .isEqualTo(4);
    }

    @Test
    void eachDirectionHasItsOwnWeight() {
        // From c the way back through a is the cheaper one to b, so c is no alternate of a. It still is one of b.
        Audit audit = audit(new Circuits("junos", LFA).links("ab ca").link("bc", "weight: 10", "", "weight: 25"));

        assertThat(failure(audit, "link ab").harms())
                .extracting(Harm::router, Harm::cause, Harm::destinations)
                .containsExactly(tuple("a", Cause.NO_ALTERNATE, List.of("b")));
        assertThat(failure(audit, "link ab").traffic().lost().pairs()).isEqualTo(2);
    }

    @Test
    void onlyTheShareThatMeetsTheFailureIsLost() {
        Audit audit = audit(new Circuits("junos", "").links("ab bc cd da"), "demands=[{from: a, to: c, gbps: 8}]");

        assertThat(failure(audit, "link bc").traffic().lost()).isEqualTo(new Fates.Amount(1, 4));
        assertThat(failure(audit, "link ab").traffic().repaired()).isEqualTo(new Fates.Amount(1, 4));
    }

    @Test
    void aBundleAtItsMinimumAndASharedPortOverload() {
        Circuits network = new Circuits("junos", LFA)
                .link("ab", "weight: 10", "port: ae0, members: [x, y, z, w], min_members: 1", "")
                .links("bc ca");

        assertThat(failure(audit(network, "demands=[{from: a, to: b, gbps: 30}]"), "members a:ae0")
                        .overloads())
                .extracting(FailureAudit.Overload::utilisation)
                .containsOnly(1.2);
        assertThat(audit(network, "demands=[{from: a, to: b, gbps: 25}]").fine())
                .isTrue();
        assertThat(audit(sharedPort(), "demands=[{from: a, to: b, gbps: 60}, {from: a, to: c, gbps: 60}]")
                        .overloads())
                .extracting(FailureAudit.Overload::link)
                .containsExactly("ab", "ac");
    }

    @ParameterizedTest
    @CsvSource({"none, LOST", "lfa, LOST", "remote-lfa, REPAIRED", "ti-lfa, REPAIRED", "rsvp, DEPENDS"})
    void aRingOfFiveNeedsMoreThanAlternates(String reroute, Verdict verdict) {
        assertThat(failure(audit(new Circuits("junos", "fast_reroute: " + reroute).links("ab bc cd de ea")), "link ab")
                        .verdict())
                .isEqualTo(verdict);
    }

    @Test
    void remediesGainInTurn() {
        Audit audit = audit(new Circuits("iosxr", "").links("ab bc cd de ef fa ad"));

        assertThat(audit.remedies())
                .extracting(Remedy::kind)
                .contains(Remedy.Kind.PINNING, Remedy.Kind.WEIGHTS, Remedy.Kind.LINK, Remedy.Kind.TI_LFA);
        long pinned = audit.remedies().get(0).result().traffic().harmed().pairs();
        assertThat(pinned)
                .isLessThanOrEqualTo(audit.counted().traffic().harmed().pairs());
        assertThat(audit.remedies().stream().skip(1))
                .allMatch(remedy -> remedy.result().traffic().harmed().pairs() < pinned);
    }

    @Test
    void junosWithoutLoadBalancingInstallsNoBackup() {
        assertThat(failure(
                                audit(new Circuits("junos", LFA).links("ab bc ca"), "routers.a.load_balancing=false"),
                                "link ab")
                        .harms())
                .extracting(Harm::router, Harm::cause)
                .containsExactly(tuple("a", Cause.ONE_NEXT_HOP));
    }

    @Test
    void alternatesThatProtectOnlyTheLinkLoopRoundADeadRouter() {
        Circuits network =
                new Circuits("junos", LFA).links("ax bx ab xd").link("bd", "weight: 100", "alternates: [ab]", "");

        assertThat(failure(audit(network, "links.bx.interfaces.b.alternates=[ab]"), "router x")
                        .harms())
                .anyMatch(harm -> harm.reason().equals("it loops a > b > a"));
        assertThat(failure(audit(network), "router x").counted()).isFalse();
    }

    @Property(tries = 40, seed = "3")
    void plansForRandomCircuitsVerifyAndTheAuditFindsExactlyTheListedLosses(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 8) int routers) {
        Inventory inventory = Circuits.random(seed, routers, "")
                .inventory(
                        "design.protection=lfa",
                        "design.weights=" + (seed % 3 == 0 ? "optimize" : "uniform"),
                        "traffic.gravity.largest_gbps=0.5");

        Plan plan = new Planning(inventory, Progress.SILENT).design().plan();

        Audit audit = Audit.of(Audit.Subject.of(inventory, plan), false, Progress.SILENT);
        assertThat(audit.failures().stream()
                        .filter(failure -> failure.counted() && failure.verdict() != Verdict.CUT_OFF))
                .allSatisfy(failure -> assertThat(failure.harms().isEmpty())
                        .isEqualTo(plan.unprotected().stream()
                                .noneMatch(loss -> loss.failure().equals(failure.name()))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sros", "iosxr"})
    void aRouterWithOnePathHasItsBackupsButNoEqualCostHop(String platform) {
        String single = "routers.a.load_balancing=false";

        assertThat(audit(new Circuits(platform, LFA).links("ab bc ca"), single).fine())
                .isTrue();
        assertThat(failure(audit(new Circuits(platform, "").links("ab bc cd da"), single), "link ab")
                        .harms())
                .filteredOn(harm -> harm.router().equals("a"))
                .flatExtracting(Harm::destinations)
                .contains("c");
        assertThat(failure(audit(new Circuits(platform, "").links("ab bc cd da")), "link ab")
                        .harms())
                .filteredOn(harm -> harm.router().equals("a"))
                .flatExtracting(Harm::destinations)
                .containsExactly("b");
    }
}
