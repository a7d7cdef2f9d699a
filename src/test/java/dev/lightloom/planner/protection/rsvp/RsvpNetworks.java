package dev.lightloom.planner.protection.rsvp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Router;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.Planner;
import dev.lightloom.planner.baselines.bypass.TrafficPattern;
import dev.lightloom.planner.baselines.compare.BypassComparison;
import dev.lightloom.platform.Platforms;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.RandomNetworks;
import dev.lightloom.testing.Sketch;
import dev.lightloom.verify.Verifier;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Inventories for RSVP-TE. */
public final class RsvpNetworks {
    private static final List<String> FAILURES = List.of(
            "[fiber, srlg, lightpath]",
            "[fiber, srlg, lightpath, router]",
            "[fiber]",
            "[fiber, port, router]",
            "[router]");

    private RsvpNetworks() {}

    /** Every demand is repaired in full, and the IGP need not carry it afterwards. */
    public static Sketch sketch(String links) {
        return Sketch.of(links)
                .set(
                        "design.protection=rsvp",
                        "design.priority_fraction=1",
                        "design.restore_all=false",
                        "design.effort=quick");
    }

    /** Routers without RSVP-TE become Junos. */
    public static Inventory parse(String yaml, String... overrides) {
        return Inventories.parse(
                yaml.replace("platform: frr", "platform: junos"),
                Stream.concat(Stream.of("design.protection=rsvp"), Stream.of(overrides))
                        .toArray(String[]::new));
    }

    /** One of the shared random networks, under a promise that the seed draws. */
    static Inventory random(long seed, int sites, String... overrides) {
        SplittableRandom random = new SplittableRandom(seed);
        Stream<String> promise = Stream.of(
                "design.failures=" + FAILURES.get(random.nextInt(FAILURES.size())),
                "design.priority_fraction="
                        + List.of("1", "0.5", "0.3", "1", "0").get(random.nextInt(5)),
                "design.restore_all=" + random.nextBoolean(),
                "design.optical_protection=" + (random.nextInt(3) == 0 ? "allowed" : "never"));
        return parse(
                RandomNetworks.yaml(seed, sites),
                Stream.concat(promise, Stream.of(overrides)).toArray(String[]::new));
    }

    /** The same on routers that all bind a bypass to its interface. */
    static Inventory bound(Inventory inventory) {
        SortedMap<String, Router> routers = new TreeMap<>(inventory.routers());
        routers.replaceAll(
                (name, router) -> router.on(Platforms.builtIn().routers().get("junos")));
        return inventory.withRouters(routers);
    }

    /** Two sites get a second router, and their demands are for the site as a whole. */
    static Inventory withDualSites(long seed, int sites, String... overrides) {
        Stream<String> routers = random(seed, sites).routers().values().stream()
                .limit(2)
                .map(router -> "routers." + router.site() + "-r2={site: " + router.site() + ", platform: iosxr}");
        return random(seed, sites, Stream.concat(routers, Stream.of(overrides)).toArray(String[]::new));
    }

    public static BypassComparison compare(Inventory inventory, @Nullable TrafficPattern pattern) {
        return BypassComparison.of(
                inventory, new Planner(inventory, Progress.SILENT).topology(), pattern, Progress.SILENT);
    }

    /** A plan that the verifier accepts, and that a second run leaves alone. */
    public static Plan planned(Inventory inventory) {
        return checked(inventory, new Planner(inventory, Progress.SILENT).design());
    }

    static Plan repaired(Inventory inventory, Plan deployed) {
        return checked(inventory, new Planner(inventory, Progress.SILENT).repair(deployed));
    }

    private static Plan checked(Inventory inventory, Plan plan) {
        assertThat(Verifier.verify(inventory, plan).findings()).isEmpty();
        assertThat(new Planner(inventory, Progress.SILENT).repair(plan)).isEqualTo(plan);
        return plan;
    }
}
