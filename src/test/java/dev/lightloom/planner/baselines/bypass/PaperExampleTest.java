package dev.lightloom.planner.baselines.bypass;

import static dev.lightloom.planner.model.Arcs.backward;
import static dev.lightloom.planner.model.Arcs.forward;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lightloom.inventory.RsvpSettings.Scheme;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.protection.rsvp.RsvpNetworks;
import dev.lightloom.planner.topology.ListedLinks;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The worked sums of the paper's section 4, on the network of its Figure 3. */
class PaperExampleTest {
    private static final String FIGURE_3 = "ab bc cd dh gh fg ef ae be cf dg";
    private static final String AREAS =
            "rsvp.areas={west: [A, B, C, F, E], middle: [B, C, D, G, F, E], east: [C, D, H, G, F]}";

    /** Each LSP is its routers and its rate, such as {@code ABC=3}. */
    private static WorkingTraffic traffic(String links, String lsps, String... overrides) {
        Network network = new Network(RsvpNetworks.sketch(links).set(overrides).inventory());
        Layout layout = ListedLinks.layout(network, 0);
        WorkingTraffic traffic = new WorkingTraffic(layout);
        for (String lsp : lsps.split(" ", -1)) {
            int[] routers = lsp.substring(0, lsp.indexOf('='))
                    .chars()
                    .map(letter -> network.router(Character.toString(letter)))
                    .toArray();
            int[] path = IntStream.range(1, routers.length)
                    .map(i -> {
                        int link = layout.linkBetween(routers[i - 1], routers[i]);
                        return layout.first(link) == routers[i - 1] ? forward(link) : backward(link);
                    })
                    .toArray();
            traffic.add(path, Double.parseDouble(lsp.substring(lsp.indexOf('=') + 1)));
        }
        return traffic;
    }

    private static WorkingTraffic clockwise(String... overrides) {
        return traffic(FIGURE_3, "AB=3 BC=5 CD=1 DH=3 HG=3 GF=2 FE=5 EA=4", overrides);
    }

    private static PaperMetrics metrics(Scheme scheme, WorkingTraffic traffic, ProtectedPart scope) {
        return PCycles.of(scheme, traffic, scope).metrics();
    }

    @Test
    void pureFrrNeeds65() {
        assertThat(PaperMetrics.ofPureFrr(clockwise(), ProtectedPart.LINK))
                .isEqualTo(new PaperMetrics(0, 26, 65, 65, 8.125, 20));
    }

    /** The paper prints 189 for the hops, with nine terms for its eight links. */
    @Test
    void theHamiltonianCycleNeeds40() {
        assertThat(metrics(Scheme.HAMILTONIAN, clockwise(), ProtectedPart.LINK))
                .isEqualTo(new PaperMetrics(1, 26, 40, 40, 182.0 / 8, 16));
    }

    /** The paper's sum adds its three cycles up. By its own rule for a link on several cycles, they need 40. */
    @Test
    void threeAreasNeed50() {
        assertThat(metrics(Scheme.AREA_DIVISION, clockwise(AREAS), ProtectedPart.LINK))
                .isEqualTo(new PaperMetrics(3, 26, 40, 50, 110.5 / 8, 32));
    }

    @Test
    void protectingRouterBNeeds13Or18Or9() {
        assertThat(PaperMetrics.ofPureFrr(traffic(FIGURE_3, "ABC=3 EBC=2"), ProtectedPart.NODE)
                        .backupGbps())
                .isEqualTo(13);
        assertThat(metrics(Scheme.HAMILTONIAN, traffic(FIGURE_3, "ABC=3"), ProtectedPart.NODE)
                        .backupGbps())
                .isEqualTo(18);
        assertThat(metrics(Scheme.AREA_DIVISION, traffic(FIGURE_3, "ABC=3", AREAS), ProtectedPart.NODE)
                        .backupGbps())
                .isEqualTo(9);
    }

    @Test
    void combinedProtectionAddsUpUnderPureFrrAndSharesOnACycle() {
        WorkingTraffic traffic = traffic(FIGURE_3, "ABC=3");
        assertThat(PaperMetrics.ofPureFrr(traffic, ProtectedPart.COMBINED).backupGbps())
                .isEqualTo(3 * 2 + 3 * 3 + 3 * 3);
        assertThat(metrics(Scheme.HAMILTONIAN, traffic, ProtectedPart.COMBINED).backupGbps())
                .isEqualTo(8 * 3);
        assertThat(metrics(Scheme.HAMILTONIAN, traffic, ProtectedPart.COMBINED).labelEntries())
                .isEqualTo(2 * 8 + 1);
    }

    @Test
    void aStraddlingLinkSendsHalfEachWay() {
        PaperMetrics metrics = metrics(Scheme.HAMILTONIAN, traffic(FIGURE_3, "BE=6"), ProtectedPart.LINK);
        assertThat(metrics.backupGbps()).isEqualTo(16 * 3);
        assertThat(metrics.weightedHops()).isEqualTo(3 * 2 + 3 * 6);
    }

    @Test
    void theHubOfAWheelIsEncircledByItsRim() {
        WorkingTraffic traffic = traffic("ab bc cd ad ae be ce de", "AEC=4");
        assertThat(metrics(Scheme.NODE_ENCIRCLING, traffic, ProtectedPart.NODE).backupGbps())
                .isEqualTo(8 * 2);
    }

    @Test
    void cost239sHamiltonianCycleHas22Labels() {
        String cost239 = "ab ac ad ag bc be bh cd ce cf dg dh dj ef eh ek fg fh fi gi gj hi hk ij ik jk";
        assertThat(metrics(Scheme.HAMILTONIAN, traffic(cost239, "AB=1"), ProtectedPart.LINK)
                        .labelEntries())
                .isEqualTo(22);
    }

    @Test
    void thePetersenGraphHasNoHamiltonianCycle() {
        WorkingTraffic traffic = traffic("ab bc cd de ae af bg ch di ej fh hj gj gi fi", "AB=1");
        assertThatThrownBy(() -> metrics(Scheme.HAMILTONIAN, traffic, ProtectedPart.LINK))
                .hasMessage("there is no Hamiltonian cycle");
    }

    @Test
    void aRingHasNoEncirclingCycle() {
        assertThatThrownBy(() -> metrics(Scheme.NODE_ENCIRCLING, traffic("ab bc cd ad", "AB=1"), ProtectedPart.NODE))
                .hasMessage("there is no simple cycle that encircles A");
    }

    @Test
    void statedAreasMustHaveACycleAndCoverTheTraffic() {
        assertThatThrownBy(() ->
                        metrics(Scheme.AREA_DIVISION, clockwise("rsvp.areas={west: [A, B, C]}"), ProtectedPart.LINK))
                .hasMessage("there is no cycle through exactly the routers of area west");
        assertThatThrownBy(() ->
                        metrics(Scheme.AREA_DIVISION, clockwise("rsvp.areas={west: [A, B, E]}"), ProtectedPart.LINK))
                .hasMessageContaining("no area holds both B and C");
    }
}
