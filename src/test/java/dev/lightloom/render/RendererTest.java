package dev.lightloom.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.difflib.DiffUtils;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Alternate;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Lsp;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.allocation.Allocator;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.router.RouterInterface;
import dev.lightloom.render.router.RouterModels;
import dev.lightloom.testing.Golden;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.MixedNetwork;
import dev.lightloom.testing.Plans;
import dev.lightloom.testing.ReadBack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RendererTest {
    private static final Path GOLDEN = Path.of("src/test/resources/render");

    @ParameterizedTest
    @CsvSource({"isis, igp.ipv6=true", "ospf, igp.protocol=ospf", "rsvp, igp.protocol=isis"})
    void configsMatchTheirGoldenFiles(String variant, String setting) throws IOException {
        MixedNetwork network =
                variant.equals("rsvp") ? MixedNetwork.withTunnels(setting) : MixedNetwork.withAlternates(setting);
        SortedMap<String, String> configs = network.configs();
        List<String> files = new ArrayList<>(List.of("xr.cfg", "mx.set", "sr.cfg"));
        files.addAll(variant.equals("rsvp") ? List.of() : List.of("linux.conf"));
        files.addAll(variant.equals("isis") ? List.of("linux.bonds.interfaces") : List.of());
        for (String file : files) {
            Golden.assertMatches(GOLDEN.resolve(variant).resolve(file), configs.get(file));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"igp.protocol=isis", "igp.protocol=ospf"})
    void routersMayPickThePlansAlternatesAndNoOthers(String protocol) {
        MixedNetwork network = MixedNetwork.withAlternates(protocol);

        new ReadBack(network.inventory(), network.plan()).assertAlternatesArePinned();
    }

    @Property(tries = 15, seed = "1")
    void anyChoiceOfAlternatesIsPinned(@ForAll long seed) {
        Random random = new Random(seed);
        MixedNetwork network = MixedNetwork.withAlternates();
        List<Alternate> alternates = new ArrayList<>();
        for (String router : network.inventory().routers().keySet()) {
            List<String> links = network.plan().links().stream()
                    .filter(link -> link.touches(router))
                    .map(Link::id)
                    .toList();
            for (String link : links) {
                for (String destination :
                        router.equals("mx") ? Arrays.asList(null, "twin") : Collections.<String>singletonList(null)) {
                    if (random.nextInt(4) > 0) {
                        alternates.add(new Alternate(
                                router,
                                link,
                                destination,
                                links.stream()
                                        .filter(other -> !other.equals(link) && random.nextBoolean())
                                        .toList()));
                    }
                }
            }
        }

        new ReadBack(network.inventory(), Plans.of(network.inventory(), alternates.toArray(Alternate[]::new)))
                .assertAlternatesArePinned();
    }

    @ParameterizedTest
    @ValueSource(strings = {"igp.protocol=isis", "igp.protocol=ospf"})
    void everyExplicitHopLeadsToANeighbourAndOnToTheTail(String protocol) {
        MixedNetwork network = MixedNetwork.withTunnels(protocol);

        new ReadBack(network.inventory(), network.plan()).assertTunnelsFollowThePlan();
    }

    @Test
    void anLspTakesItsTailsTrafficAndThatOfTheSiteIfTheTailIsTheNearerRouter() {
        MixedNetwork network = MixedNetwork.withTunnels();
        ReadBack configs = new ReadBack(network.inventory(), network.plan());
        String site = network.plan().sites().get(0).prefix().host();

        assertThat(configs.router("xr").values("interface (tunnel-te\\d+) autoroute destination " + site))
                .isEqualTo(configs.router("xr").values("interface (tunnel-te\\d+) description demand to linux"))
                .hasSize(1);
        assertThat(configs.router("mx").values("install (\\S+)/32 active"))
                .hasSize(1)
                .doesNotContain(site);
    }

    @Test
    void withoutRestoreAllAnLspStaysOnItsBypass() {
        assertThat(String.join(
                        "",
                        MixedNetwork.withTunnels("design.restore_all=false")
                                .configs()
                                .values()))
                .doesNotContain("path-option 2 dynamic", "shortest");
    }

    @Test
    void bothRoutersOfASiteHaveItsPrefix() {
        MixedNetwork network = MixedNetwork.withAlternates();
        ReadBack configs = new ReadBack(network.inventory(), network.plan());
        String site = network.plan().sites().get(0).prefix().host();

        assertThat(network.inventory().routers().keySet().stream()
                        .filter(router -> configs.router(router).addresses().containsKey(site)))
                .containsExactly("linux", "twin");
    }

    @ParameterizedTest
    @CsvSource({"50, 0, 3", "30, 5, 2", "200, 1000, 20"})
    void routersSitOutAnOpticalSwitchOver(int switchingMs, int opticalHoldOffMs, int multiplier) {
        MixedNetwork network = MixedNetwork.withAlternates(
                "optical.switching_time_ms=" + switchingMs,
                "optical.hold_off_ms=" + opticalHoldOffMs,
                "igp.bfd_multiplier=" + multiplier);
        List<RouterInterface> bundles =
                RouterModels.of(network.inventory(), network.plan(), Platforms.builtIn()).stream()
                        .flatMap(router -> router.interfaces().stream())
                        .toList();

        assertThat(bundles)
                .filteredOn(bundle -> bundle.holdOffMs() > 0)
                .hasSize(4)
                .allSatisfy(bundle -> {
                    assertThat(bundle.link()).isIn("mx-sr", "linux-xr");
                    assertThat(bundle.holdOffMs()).isGreaterThan(switchingMs + opticalHoldOffMs);
                    assertThat(bundle.bfd().intervalMs() * (bundle.bfd().multiplier() - 1))
                            .isGreaterThan(switchingMs + opticalHoldOffMs);
                    assertThat(bundle.srlgs()).isEmpty();
                });
    }

    @Test
    void inventoryTextStaysOneHarmlessLine() {
        String text = "\"Zürich\\n no router isis\\r?\\u2028 \\\"; ${7*7} {{ 7*7 }} <b> # ! | \\\\\"";
        SortedMap<String, String> plain = withDescriptions("plain");

        withDescriptions(text).forEach((file, config) -> {
            if (!file.contains("roadm")) {
                assertThat(config.replace("Zurich no router isis 7 7 7 7 b", "plain"))
                        .isEqualTo(plain.get(file));
            }
        });
    }

    private static SortedMap<String, String> withDescriptions(String text) {
        return MixedNetwork.withAlternates("defaults.routers.description=" + text, "defaults.links.description=" + text)
                .configs();
    }

    @Test
    void demandsMatterOnlyThroughThePlan() {
        MixedNetwork network = MixedNetwork.withAlternates();

        assertThat(new MixedNetwork(network.inventory().withDemands(List.of()), network.plan()).configs())
                .isEqualTo(network.configs());
    }

    @Test
    void aNewLinkOnlyAddsLinesAndOnlyAtItsEnds() {
        MixedNetwork before = MixedNetwork.withAlternates();
        Inventory grown = Inventories.read(MixedNetwork.FILE, "links.added={ends: [sr, twin]}");
        Plan plan = Plans.after(before.plan(), grown, before.plan().alternates().toArray(Alternate[]::new));
        SortedMap<String, String> old = before.configs();

        new MixedNetwork(grown, plan).configs().forEach((file, config) -> {
            if (file.equals("sr.cfg") || file.equals("twin.set")) {
                assertThat(DiffUtils.diff(old.get(file), config, null).getDeltas())
                        .isNotEmpty()
                        .allMatch(delta -> delta.getSource().size() == 0);
            } else if (!file.contains("roadm")) {
                assertThat(config).isEqualTo(old.get(file));
            }
        });
    }

    @Test
    void whatAPlatformCannotEnforceIsRefused() {
        Inventory inventory = Inventories.read(MixedNetwork.FILE);
        Plan perDestination = Plans.of(inventory, new Alternate("xr", "xr-mx", "sr", List.of("xr-sr")));
        Plan throughFrr = Allocator.allocate(
                inventory,
                Plans.draft(inventory)
                        .withTunnels(List.of(new Lsp("l", "xr", "linux", 1, List.of("linux-xr"), null)), List.of()),
                null);

        assertThatThrownBy(new MixedNetwork(inventory, perDestination)::configs)
                .hasMessageContaining("cannot pin an alternate for one destination");
        assertThatThrownBy(new MixedNetwork(inventory, throughFrr)::configs).hasMessageContaining("frr has no RSVP-TE");
    }

    @Test
    void aUsersSectionReplacesOnlyItselfInEitherLanguage(@TempDir Path templates) throws IOException {
        Path junos = Files.createDirectories(templates.resolve("junos"));
        Files.writeString(
                junos.resolve("extra.j2"),
                "{% for server in vars.ntp.servers %}\nset system ntp server {{ server }} version {{ vars.ntp.version + 1 }}\n{% endfor %}\n# {{ vars.note }} {{ vars.rack }}");
        Files.writeString(junos.resolve("mpls.ftl"), "<#include \"builtin/mpls.ftl\">\n# mine");
        MixedNetwork network = MixedNetwork.withTunnels(
                "vars={ntp: {servers: [192.0.2.1], version: 1}, note: \"a\\nb {{ 1 }}\", rack: 1}",
                "sites.b.vars={ntp: {version: 3}, rack: 2}",
                "routers.mx.vars={rack: 010}");

        SortedMap<String, String> configs =
                Renderer.render(network.inventory(), network.plan(), Platforms.with(templates));

        assertThat(configs.get("mx.set"))
                .isEqualTo(network.configs().get("mx.set")
                        + "# mine\nset system ntp server 192.0.2.1 version 4\n# a b {{ 1 }} 010\n");
        assertThat(configs.get("xr.cfg")).isEqualTo(network.configs().get("xr.cfg"));
    }
}
