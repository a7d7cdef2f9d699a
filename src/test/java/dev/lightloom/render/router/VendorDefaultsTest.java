package dev.lightloom.render.router;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.change.Square;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.Renderer;
import dev.lightloom.testing.MixedNetwork;
import dev.lightloom.testing.Plans;
import dev.lightloom.testing.ReadBack;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lines without which a router's defaults would undo the plan. */
class VendorDefaultsTest {
    @Test
    void junosClassifiesAtTheEdgeAndSchedulesEveryClass() {
        String config = MixedNetwork.withAlternates("igp.ipv6=true").configs().get("mx.set");

        for (String type : List.of("dscp", "dscp-ipv6")) {
            for (String ports : List.of("ae*", "et-*", "xe-*", "ge-*")) {
                assertThat(config).contains("interfaces " + ports + " unit * classifiers " + type + " LIGHTLOOM-CORE");
            }
            assertThat(config)
                    .contains(type + " LIGHTLOOM-CORE forwarding-class best-effort loss-priority low code-points af12");
        }
        for (String queue : List.of("best-effort", "expedited-forwarding", "assured-forwarding", "network-control")) {
            assertThat(config).contains("scheduler-maps LIGHTLOOM-CORE forwarding-class " + queue + " scheduler ");
        }
    }

    @Test
    void junosResizesEveryLspBeforeItBreaksItAndEndsABypassAtAnInterface() {
        MixedNetwork network = MixedNetwork.withTunnels();
        var junos = new ReadBack(network.inventory(), network.plan()).router("mx");

        assertThat(junos.values("label-switched-path (\\S+) adaptive"))
                .hasSize(2)
                .isEqualTo(junos.values("label-switched-path (\\S+) to .*"));
        assertThat(junos.values("bypass \\S+ to (\\S+)"))
                .containsExactly(network.plan()
                        .linksById()
                        .get("linux-xr")
                        .endAt("linux")
                        .address()
                        .host());
    }

    @ParameterizedTest
    @ValueSource(strings = {"isis", "ospf"})
    void junosRunsTrafficEngineeringWhereAnAdminGroupPins(String protocol) {
        MixedNetwork network = MixedNetwork.withAlternates("igp.protocol=" + protocol);
        var junos = new ReadBack(network.inventory(), network.plan()).router("mx");

        assertThat(junos.values("protocols rsvp interface (\\S+)"))
                .isNotEmpty()
                .isEqualTo(junos.values("protocols mpls interface (\\S+) admin-group .*"));
        assertThat(network.configs().get("mx.set").contains("ospf traffic-engineering"))
                .isEqualTo(protocol.equals("ospf"));
        assertThat(network.configs().get("twin.set")).doesNotContain("rsvp");
    }

    @ParameterizedTest
    @CsvSource({"16,", "17, 32", "32, 32", "33, 64"})
    void junosIsToldOfBundlesWiderThanSixteen(int members, String limit) {
        Inventory inventory = Square.with("links.ab.capacity_gbps=" + 100 * members);

        assertThat(configs(inventory).get("rb.set").lines().filter(line -> line.contains("maximum-links")))
                .containsExactlyElementsOf(Stream.ofNullable(limit)
                        .map(most -> "set chassis aggregated-devices maximum-links " + most)
                        .toList());
    }

    @Test
    void iosXrHasARouterIdInIsisWithoutRsvp() {
        assertThat(configs(Square.with()).get("ra.cfg")).contains("\n  router-id Loopback0\n");
    }

    @ParameterizedTest
    @CsvSource({"design.protection=lfa, 9014", "design.protection=rsvp, 9114", "igp.mtu=4470, 4484"})
    void theMtuIsTheSameEverywhereAndHasRoomForLabels(String setting, int frame) {
        Map<String, String> configs = configs(Square.with(setting));

        assertThat(Stream.of("ra.cfg", "rb.set", "rc.cfg")
                        .flatMap(file -> configs.get(file).lines()))
                .filteredOn(line -> line.contains(" mtu "))
                .hasSize(6)
                .allMatch(line -> line.endsWith(" mtu " + frame));
    }

    private static Map<String, String> configs(Inventory inventory) {
        return Renderer.render(inventory, Plans.of(inventory), Platforms.builtIn());
    }
}
