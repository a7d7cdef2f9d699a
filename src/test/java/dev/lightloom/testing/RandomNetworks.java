package dev.lightloom.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Seeded inventories of small connected networks. Each is a ring with chords, on mixed platforms and optics of limited
 * reach, and now and then with a duct, a parallel fiber, a spur site or a site without a router.
 */
public final class RandomNetworks {
    private static final List<String> ROUTER_PLATFORMS = List.of("iosxr", "junos", "sros", "frr");
    private static final List<String> ROADM_PLATFORMS = List.of("openroadm", "openconfig");

    private final Random random;
    private final int sites;
    private final StringBuilder yaml = new StringBuilder();

    private RandomNetworks(long seed, int sites) {
        random = new Random(new SplittableRandom(seed).nextLong());
        this.sites = sites;
    }

    /** Sites are s0, s1 and so on, with routers s0-r1 and ROADMs s0-roadm; fibers are f0, f1. Needs 3 sites or more. */
    public static String yaml(long seed, int sites) {
        assertThat(sites).isGreaterThanOrEqualTo(3);
        return new RandomNetworks(seed, sites).write();
    }

    private String write() {
        line("format: 1\nname: random\nsites:");
        IntStream.range(0, sites).forEach(site -> line("  s%d: {}", site));
        writeFibers();
        line("roadms:");
        IntStream.range(0, sites)
                .forEach(site -> line("  s%d-roadm: {site: s%<d, platform: %s}", site, pick(ROADM_PLATFORMS)));
        int routerless = sites > 4 && sometimes() ? random.nextInt(sites) : -1;
        List<Integer> routed = IntStream.range(0, sites)
                .filter(site -> site != routerless)
                .boxed()
                .toList();
        line("routers:");
        routed.forEach(site -> line("  s%d-r1: {site: s%<d, platform: %s}", site, pick(ROUTER_PLATFORMS)));
        line("transceivers:");
        line("  100g: {rate_gbps: 100, port_cost: 10, reach_km: 2000, regen_cost: 16}");
        line("  400g: {rate_gbps: 400, port_cost: 25, reach_km: 700, width_ghz: 75, regen_cost: 40}");
        line("design:\n  topology: optimize\n  effort: quick");
        writeDemands(routed);
        return yaml.toString();
    }

    private void writeFibers() {
        int ring = sites > 3 && sometimes() ? sites - 1 : sites;
        List<int[]> fibers = new ArrayList<>();
        IntStream.range(0, ring).forEach(site -> fibers.add(new int[] {site, (site + 1) % ring}));
        for (int chords = ring > 3 ? 1 + random.nextInt(ring / 2) : 0; chords > 0; chords--) {
            int from = random.nextInt(ring);
            fibers.add(new int[] {from, (from + 2 + random.nextInt(ring - 3)) % ring});
        }
        if (ring < sites) {
            fibers.add(new int[] {random.nextInt(ring), ring});
        }
        if (sometimes()) {
            fibers.add(pick(fibers));
        }
        List<Integer> duct = sometimes() ? List.of(random.nextInt(ring), fibers.size() - 1) : List.of();
        line("fibers:");
        for (int i = 0; i < fibers.size(); i++) {
            line(
                    "  f%d: {ends: [s%d, s%d], length_km: %d%s}",
                    i,
                    fibers.get(i)[0],
                    fibers.get(i)[1],
                    50 + random.nextInt(800),
                    duct.contains(i) ? ", srlgs: [duct]" : "");
        }
    }

    /** Each site sends to the next, so that none is idle. */
    private void writeDemands(List<Integer> routed) {
        line("demands:");
        for (int from = 0; from < routed.size(); from++) {
            for (int to = 0; to < routed.size(); to++) {
                if (from != to && (to == (from + 1) % routed.size() || !sometimes())) {
                    line(
                            "  - {from: s%d, to: s%d, gbps: %d}",
                            routed.get(from), routed.get(to), 1 + random.nextInt(60));
                }
            }
        }
    }

    private boolean sometimes() {
        return random.nextInt(3) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void line(String format, Object... values) {
        yaml.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
