package dev.lightloom.testing;

import dev.lightloom.support.Figures;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The rings of chapter 2 of the dissertation, as inventories. */
public final class Rings {
    private static final List<String> PLATFORMS = List.of("iosxr", "junos", "sros");

    private Rings() {}

    /** A full mesh of 100 Gb/s links, each filled by its own demand, on which {@code spareStreams} more priority streams fit. */
    public static String mesh(int sites, int spareStreams, boolean routersFail, boolean simple) {
        StringBuilder yaml = plant(sites, 1, 100).append("links:\n");
        for (int a = 0; a < sites; a++) {
            for (int b = a + 1; b < sites; b++) {
                yaml.append(line("  %s-%s: {ends: [%1$s-r1, %2$s-r1], capacity_gbps: 100}", site(a), site(b)));
            }
        }
        return yaml
                + design(spareStreams, routersFail)
                + line("  topology: fixed\n  alternates: %s", simple ? "simple" : "any");
    }

    /** Dual-router sites that exchange 200 Gb/s, for {@code diverse} or {@code identical} routing. */
    public static String dualRouters(int sites, int spareStreams, String routing) {
        return plant(sites, 2, 200) + design(spareStreams, true) + line("  dual_routing: %s", routing);
    }

    private static StringBuilder plant(int sites, int routersPerSite, int gbps) {
        StringBuilder yaml = new StringBuilder(line("format: 1\nname: ring%d\nsites:", sites));
        IntStream.range(0, sites).forEach(i -> yaml.append(line("  %s: {}", site(i))));
        yaml.append("fibers:\n");
        IntStream.range(0, sites)
                .forEach(i -> yaml.append(
                        line("  east-of-%s: {ends: [%1$s, %s], length_km: 80}", site(i), site((i + 1) % sites))));
        yaml.append("roadms:\n");
        IntStream.range(0, sites)
                .forEach(i -> yaml.append(line(
                        "  %s-roadm: {site: %1$s, platform: %s}", site(i), i % 2 == 0 ? "openconfig" : "openroadm")));
        yaml.append("routers:\n");
        for (int i = 0; i < sites * routersPerSite; i++) {
            yaml.append(line(
                    "  %s-r%d: {site: %1$s, platform: %s}",
                    site(i / routersPerSite), 1 + i % routersPerSite, PLATFORMS.get(i % PLATFORMS.size())));
        }
        yaml.append("transceivers:\n  100g: {rate_gbps: 100, port_cost: 10, protection_cost: 1}\ndemands:\n");
        IntStream.range(0, sites * sites)
                .filter(pair -> pair / sites != pair % sites)
                .forEach(pair -> yaml.append(
                        line("  - {from: %s, to: %s, gbps: %d}", site(pair / sites), site(pair % sites), gbps)));
        return yaml;
    }

    private static String design(int spareStreams, boolean routersFail) {
        return line(
                "design:\n  priority_fraction: %s\n  optical_protection: allowed\n  restore_all: false\n  failures: [fiber, lightpath%s]",
                Figures.rounded(1.0 / (spareStreams + 1), 10), routersFail ? ", router" : "");
    }

    private static String site(int position) {
        return line("site%02d", position).strip();
    }

    private static String line(String format, Object... values) {
        return String.format(Locale.ROOT, format, values) + "\n";
    }
}
