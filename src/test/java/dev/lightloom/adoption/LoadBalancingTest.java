package dev.lightloom.adoption;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.adoption.drift.Drift;
import dev.lightloom.adoption.drift.DriftText;
import dev.lightloom.change.Square;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.CircuitNetwork;
import dev.lightloom.render.Renderer;
import dev.lightloom.running.network.RunningNetwork;
import dev.lightloom.testing.Plans;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Routers whose routing process is limited to one path. */
class LoadBalancingTest {
    private static final String LIMIT = "(maximum[- ]paths|ecmp) \\d+";

    @ParameterizedTest
    @CsvSource({"iosxr, isis", "iosxr, ospf", "eos, isis", "eos, ospf", "frr, ospf", "sros, isis"})
    void aLimitOfOnePathIsImportedAndLifted(String platform, String protocol) {
        String[] platforms = {"igp.protocol=" + protocol, "routers.ra.platform=" + platform};
        Inventory whole = Square.with(platforms);
        Plan plan = Plans.of(whole);
        String file = Platforms.builtIn().get(platform).mainFile().fileName("ra");
        SortedMap<String, String> configs = new TreeMap<>(Renderer.render(whole, plan, Platforms.builtIn()));
        assertThat(balances(configs)).isTrue();

        configs.put(
                file,
                platform.equals("frr")
                        ? configs.get(file).replace("router ospf\n", "router ospf\n maximum-paths 1\n")
                        : configs.get(file).replaceAll(LIMIT, "$1 1"));
        Drift drift = Running.drift(whole, plan, Running.of(configs));

        assertThat(balances(configs)).isFalse();
        assertThat(DriftText.of(drift)).contains("load balancing is off");
        assertThat(drift.restore())
                .singleElement()
                .satisfies(
                        restore -> assertThat(restore.commands()).anyMatch(line -> line.matches(".*(paths|ecmp) 16")));
    }

    @Test
    void theLimitOfAnotherProcessDoesNotCount() {
        Inventory whole = Square.with("routers.ra.platform=iosxr");
        SortedMap<String, String> configs = new TreeMap<>(Renderer.render(whole, Plans.of(whole), Platforms.builtIn()));
        configs.merge(
                "ra.cfg",
                "router ospf lab\n maximum paths 1\n area 0\n  interface Loopback0\n  !\n !\n!\n",
                String::concat);

        assertThat(balances(configs)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "xr, xr.cfg, isis",
        "xr, xr.cfg, ospf",
        "arista, arista.cfg, isis",
        "arista, arista.cfg, ospf",
        "linux, linux.conf, ospf"
    })
    void whicheverPartCountsOnSeveralPathsLiftsTheLimitOnce(String router, String file, String protocol) {
        String igp = "igp.protocol=" + protocol;
        String limited = "routers." + router + ".load_balancing=false";
        for (String parts : List.of("protection", "system", "system, protection", "igp, protection", "system, igp")) {
            assertThat(CircuitNetwork.with(igp, limited, "routers." + router + ".manage=[" + parts + "]")
                            .configs()
                            .get(file))
                    .as(parts)
                    .containsOnlyOnce("paths 16");
        }
        String protection = "routers." + router + ".manage=[weights, protection]";
        assertThat(CircuitNetwork.with(igp, protection).configs().get(file)).doesNotContain("paths");
        assertThat(CircuitNetwork.with(igp, protection, limited, "design.protection=none")
                        .configs()
                        .get(file))
                .doesNotContain("paths");
    }

    private static boolean balances(Map<String, String> configs) {
        RunningNetwork network = RunningNetwork.of(Running.of(configs), null);
        return RunningInventory.of(
                        network,
                        RunningNames.of(network, Map.of(), Map.of(), Set.of()),
                        Platforms.builtIn().routers())
                .router("ra")
                .adoption()
                .loadBalancing();
    }
}
