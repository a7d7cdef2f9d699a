package dev.lightloom.planner.topology;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.planner.constraints.Appraiser;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.testing.Backbones;
import dev.lightloom.testing.Inventories;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeniencyTest {
    private static Appraiser appraiser(String transceivers, double leniency) {
        Network network = new Network(Inventories.parse(Backbones.yaml(4)
                .replace(", capacity_gbps: 800", "")
                .replace("  400g: {rate_gbps: 400, port_cost: 25}\n", transceivers)));
        Layout layout = ListedLinks.layout(network, 0);
        Appraiser appraiser = new Appraiser(Evaluator.of(layout).orElseThrow(), new LeastCost(1), Ledger.of(network));
        appraiser.setLeniency(leniency);
        return appraiser;
    }

    /** The evaluator leaves a move early on the strength of this. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.5, 0.9})
    void aLinksScoreNeverFallsAsItsNeedRises(double leniency) {
        Appraiser appraiser = appraiser(
                "  100g: {rate_gbps: 100, port_cost: 10}\n  400g: {rate_gbps: 400, port_cost: 25}\n", leniency);

        assertThat(IntStream.range(0, 3000)
                        .mapToDouble(gbps -> appraiser.link(0, gbps))
                        .toArray())
                .isSorted();
    }

    @Test
    void aSlightExcessIsChargedInPart() {
        String one = "  100g: {rate_gbps: 100, port_cost: 10}\n";
        Appraiser sharp = appraiser(one, 0);
        Appraiser lenient = appraiser(one, 0.2);

        assertThat(lenient.link(0, 100)).isEqualTo(sharp.link(0, 100));
        assertThat(lenient.link(0, 110)).isStrictlyBetween(sharp.link(0, 100), sharp.link(0, 110));
        assertThat(lenient.link(0, 130)).isEqualTo(sharp.link(0, 130));
    }
}
