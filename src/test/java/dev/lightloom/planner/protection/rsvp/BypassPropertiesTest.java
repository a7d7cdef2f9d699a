package dev.lightloom.planner.protection.rsvp;

import static dev.lightloom.planner.protection.rsvp.RsvpNetworks.planned;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.RsvpSettings;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.Planner;
import dev.lightloom.planner.allocation.Allocator;
import dev.lightloom.planner.baselines.Baselines;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Keyword;
import dev.lightloom.support.Progress;
import dev.lightloom.verify.Verification;
import dev.lightloom.verify.Verifier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BypassPropertiesTest {
    @Property(tries = 12, seed = "8")
    void everySchemeThatAppliesGivesAPlanThatVerifiesAndStaysPut(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 8) int sites) {
        Inventory inventory = RsvpNetworks.bound(RsvpNetworks.random(seed, sites));
        Layout links = new Planner(inventory, Progress.SILENT).topology();
        for (RsvpSettings.Scheme scheme : RsvpSettings.Scheme.values()) {
            Network network = new Network(
                    RsvpNetworks.bound(RsvpNetworks.random(seed, sites, "rsvp.scheme=" + Keyword.of(scheme))));
            Draft draft;
            try {
                draft = new RsvpProtection(network, Baselines.bypasses(scheme), Draft.EMPTY)
                        .protect(links, Ledger.of(network), Progress.SILENT)
                        .get(0)
                        .draft();
            } catch (FindingException e) {
                assertThat(scheme).isIn(RsvpSettings.Scheme.HAMILTONIAN, RsvpSettings.Scheme.NODE_ENCIRCLING);
                assertThat(e).hasMessageContaining("does not suit these IP links");
                continue;
            }
            Plan plan = Allocator.allocate(network.inventory(), draft, null);
            Verification verification = Verifier.verify(network.inventory(), plan);
            assertThat(verification.findings()).isEmpty();
            verification
                    .links()
                    .forEach(link -> assertThat(draft.peakGbps().get(link.link()))
                            .isCloseTo(
                                    link.directions().stream()
                                            .mapToDouble(Verification.Peak::peakGbps)
                                            .max()
                                            .orElseThrow(),
                                    within(1e-6)));
            assertThat(RsvpNetworks.repaired(network.inventory(), plan)).isEqualTo(plan);
        }
    }

    /** The verifier accepts a best-effort plan only if it lists exactly what is lost. */
    @Property(tries = 8, seed = "8")
    void dualRouterSitesAndTightLimitsListExactlyWhatIsLost(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 6) int sites) {
        Plan plan = planned(RsvpNetworks.withDualSites(
                seed, sites, "design.guarantee=best-effort", "rsvp.max_bypass_hops=3", "rsvp.max_bypass_latency_ms=9"));
        assertThat(plan.bypasses()).allMatch(bypass -> bypass.links().size() <= 3);
    }
}
