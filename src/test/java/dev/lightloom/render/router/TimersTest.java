package dev.lightloom.render.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lightloom.change.Square;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.read.InventoryReader;
import dev.lightloom.inventory.read.Reading;
import dev.lightloom.platform.Platforms;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.MixedNetwork;
import dev.lightloom.testing.Plans;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimersTest {
    @TempDir
    Path templates;

    @ParameterizedTest
    @CsvSource({"linux-xr, 50, 2", "xr-mx, 100, 2", "sr-linux, 100, 3"})
    void bothEndsGetTheFastestTimersThatBothPlatformsAllow(String link, int intervalMs, int multiplier) {
        Inventory inventory = Inventories.read(
                MixedNetwork.FILE,
                "igp.bfd_interval_ms=15",
                "igp.bfd_multiplier=2",
                "links.linux-xr.protection_route=[]");

        assertThat(ends(inventory, Platforms.builtIn(), link)).hasSize(2).allSatisfy(end -> {
            assertThat(end.bfd().intervalMs()).isEqualTo(intervalMs);
            assertThat(end.bfd().multiplier()).isEqualTo(multiplier);
        });
    }

    @Test
    void timersThatAPlatformDoesNotAllowAreAWarning() {
        Reading reading = Inventories.reading(Square.YAML, "igp.bfd_interval_ms=60");

        assertThat(reading.inventory()).isPresent();
        assertThat(reading.diagnostics().text())
                .contains("junos does not allow BFD at 3 x 60 ms, so its links get 3 x 100 ms", "sros does not allow")
                .doesNotContain("iosxr does not allow");
        assertThat(Inventories.reading(Square.YAML).diagnostics().text()).doesNotContain("BFD");
    }

    @Test
    void aDescriptorMayAllowFasterTimers() throws IOException {
        describe("iosxr", "bfd: {min_interval_ms: 15}");
        Platforms platforms = describe("junos", "bfd: {min_interval_ms: 10}");

        assertThat(ends(square(platforms, "igp.bfd_interval_ms=15"), platforms, "ab"))
                .extracting(end -> end.bfd().intervalMs())
                .containsExactly(15, 15);
    }

    @Test
    void platformsWithNoTimersInCommonAreNamed() throws IOException {
        Platforms platforms = describe("iosxr", "bfd: {max_interval_ms: 60}");

        assertThatThrownBy(() -> ends(square(platforms), platforms, "ab"))
                .hasMessageContaining("ab joins iosxr and junos, whose descriptors allow no BFD timers in common");
    }

    @ParameterizedTest
    @CsvSource({"100, 300", "400, 800"})
    void ipv6IsSlowerThanIpv4OnJunos(int ipv4, int ipv6) {
        assertThat(MixedNetwork.withAlternates("igp.ipv6=true", "igp.bfd_interval_ms=" + ipv4)
                        .configs()
                        .get("mx.set"))
                .contains(
                        "ae0.0 family inet bfd-liveness-detection minimum-interval " + ipv4,
                        "ae0.0 family inet6 bfd-liveness-detection minimum-interval " + ipv6);
    }

    @ParameterizedTest
    @CsvSource({"5, 100, 60", "60, 150, 110", "100, 150, 150"})
    void aHoldOffIsOneThatSrosCanCount(int switchingMs, int withSros, int withoutSros) {
        Inventory inventory = Inventories.read(MixedNetwork.FILE, "optical.switching_time_ms=" + switchingMs);

        assertThat(ends(inventory, Platforms.builtIn(), "mx-sr"))
                .extracting(RouterInterface::holdOffMs)
                .containsOnly(withSros);
        assertThat(ends(inventory, Platforms.builtIn(), "linux-xr"))
                .extracting(RouterInterface::holdOffMs)
                .containsOnly(withoutSros);
    }

    @Test
    void bfdTriggersBypassesWithoutHurryingAnyLink() {
        Map<String, String> configs =
                MixedNetwork.withTunnels("optical.hold_off_ms=500").configs();

        // The 1+1 link would need 3 x 300 ms, and RSVP-TE takes no more than 200.
        assertThat(configs.get("xr.cfg"))
                .contains(
                        " interface Bundle-Ether1\n  bfd fast-detect\n",
                        "\n bfd minimum-interval 200\n bfd multiplier 5\n",
                        "\n  bfd minimum-interval 200\n  bfd multiplier 5\n",
                        "\n  bfd minimum-interval 100\n  bfd multiplier 3\n");
        assertThat(configs.get("sr.cfg")).contains("rsvp interface \"lag-1\" bfd-liveness true");
    }

    @Test
    void bfdThatIsTooSlowForBypassesStaysSlowAndIsAWarning() {
        String slow = "igp.bfd_interval_ms=1000";

        assertThat(MixedNetwork.withTunnels(slow).configs().get("xr.cfg"))
                .contains("bfd minimum-interval 1000")
                .doesNotContain("bfd fast-detect\n", "\n bfd minimum-interval");
        assertThat(Inventories.reading(Square.YAML, slow, "design.protection=rsvp")
                        .diagnostics()
                        .text())
                .contains("BFD is too slow to trigger a bypass on the links of iosxr, which needs 10 x 200 ms or less");
    }

    private Platforms describe(String platform, String descriptor) throws IOException {
        Files.writeString(Files.createDirectories(templates.resolve(platform)).resolve("platform.yaml"), descriptor);
        return Platforms.with(templates);
    }

    private static Inventory square(Platforms platforms, String... overrides) {
        return new InventoryReader(platforms.routers(), platforms.roadms())
                .parse(Square.YAML, "square.yaml", List.of(overrides))
                .orThrow();
    }

    private static List<RouterInterface> ends(Inventory inventory, Platforms platforms, String link) {
        return RouterModels.of(inventory, Plans.of(inventory), platforms).stream()
                .flatMap(router -> router.interfaces().stream())
                .filter(bundle -> bundle.link().equals(link))
                .toList();
    }
}
