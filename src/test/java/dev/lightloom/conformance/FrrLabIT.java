package dev.lightloom.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Igp;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Alternate;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.Planner;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.Renderer;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.MixedNetwork;
import dev.lightloom.testing.Plans;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Real FRR routers do with the rendered files what the plan says. */
class FrrLabIT {
    private static final Path NSFNET = Path.of("inventories/nsfnet");

    @Test
    void nsfnetHasThePlansNextHopsAndRecoversFromAFiberCut() throws IOException {
        Inventory inventory = Inventories.read(NSFNET, FrrLab.allFrr(NSFNET, "design.effort=quick"));
        Plan plan = new Planner(inventory, Progress.SILENT).design();
        List<Link> cut = inventory.fibers().keySet().stream()
                .map(fiber -> plan.links().stream()
                        .filter(link -> link.route().contains(fiber))
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();

        try (FrrLab lab = FrrLab.start(plan, Renderer.render(inventory, plan, Platforms.builtIn()), "isisd")) {
            assertRoutes(lab, inventory, plan, List.of());
            assertThat(plan.routers())
                    .anyMatch(router -> lab.routes(router.name()).values().stream()
                            .anyMatch(hops -> !hops.backup().isEmpty()));
            assertLoopbacksReachEachOther(lab, plan);

            cut.forEach(lab::cut);

            assertRoutes(lab, inventory, plan, cut);
            assertLoopbacksReachEachOther(lab, plan);
        }
    }

    private static void assertLoopbacksReachEachOther(FrrLab lab, Plan plan) {
        String loopbacks =
                plan.routers().stream().map(router -> router.loopback().host()).collect(Collectors.joining(" "));
        FrrLab.eventually(() -> plan.routers()
                .forEach(router -> lab.run(
                                router.name(),
                                "sh",
                                "-ec",
                                "for to in " + loopbacks + "; do ping -nq -c 1 -W 2 -I "
                                        + router.loopback().host() + " $to; done")
                        .succeeded()));
    }

    @Test
    void parallelLinksIpv6AndASitePrefixBehaveAsPlanned() throws IOException {
        MixedNetwork network = mixed("igp.ipv6=true");
        try (FrrLab lab = FrrLab.start(network.plan(), network.configs(), "isisd", "bfdd")) {
            assertRoutes(lab, network.inventory(), network.plan(), List.of());
            assertSiteRoutesAndBfd(lab, network);
        }
    }

    @Test
    void ospfRoutesAsPlanned() throws IOException {
        MixedNetwork network = mixed("igp.protocol=ospf");
        try (FrrLab lab = FrrLab.start(network.plan(), network.configs(), "ospfd", "bfdd")) {
            assertRoutes(lab, network.inventory(), network.plan(), List.of());
            assertSiteRoutesAndBfd(lab, network);
        }
    }

    /** Parallel links get equal weights: FRR's IS-IS mixes up unequal ones. */
    private static MixedNetwork mixed(String setting) {
        Inventory inventory = Inventories.read(
                MixedNetwork.FILE,
                FrrLab.allFrr(MixedNetwork.FILE, setting, "igp.bfd_interval_ms=2000", "links.xr-mx2.weight=10"));
        return new MixedNetwork(
                inventory,
                Plans.of(
                        inventory,
                        MixedNetwork.withAlternates().plan().alternates().stream()
                                .filter(entry -> entry.destination() == null
                                        && inventory.igp().protocol() == Igp.Protocol.ISIS)
                                .toArray(Alternate[]::new)));
    }

    private static void assertRoutes(FrrLab lab, Inventory inventory, Plan plan, List<Link> cut) {
        FrrPrediction prediction = new FrrPrediction(inventory, plan, cut);
        FrrLab.eventually(() -> inventory
                .routers()
                .keySet()
                .forEach(router -> assertThat(lab.routes(router))
                        .as("routes of %s", router)
                        .containsAllEntriesOf(prediction.loopbackRoutes(router))));
    }

    private static void assertSiteRoutesAndBfd(FrrLab lab, MixedNetwork network) {
        FrrPrediction prediction = new FrrPrediction(network.inventory(), network.plan(), List.of());
        String site = network.plan().sites().get(0).prefix().toString();
        FrrLab.eventually(() -> List.of("xr", "mx", "sr").forEach(router -> {
            assertThat(lab.routes(router))
                    .as("routes of %s", router)
                    .containsEntry(site, prediction.nextHops(router, List.of("linux", "twin")));
            assertThat(lab.json(router, "show bfd peers"))
                    .hasSize((int) network.plan().links().stream()
                            .filter(link -> link.touches(router))
                            .count())
                    .allMatch(peer -> peer.path("status").asText().equals("up")
                            && peer.path("transmit-interval").asInt() == 2000);
        }));
    }
}
