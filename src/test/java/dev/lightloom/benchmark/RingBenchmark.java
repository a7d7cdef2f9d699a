package dev.lightloom.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.planner.Planner;
import dev.lightloom.planner.allocation.Allocator;
import dev.lightloom.planner.baselines.optical.LightpathCycles;
import dev.lightloom.support.Figures;
import dev.lightloom.support.Progress;
import dev.lightloom.support.Table;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Rings;
import dev.lightloom.testing.Shared;
import dev.lightloom.verify.Verifier;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The default planner on the rings of chapter 2, beside the published tables. Each count comes from a plan that the
 * verifier accepts; those for single routers also pass the outside checker. Name parts as arguments to run only those.
 */
public final class RingBenchmark {
    private static final List<Integer> SPARE_STREAMS = List.of(1, 2, 3);
    private static final List<String> FRACTIONS = List.of("f = 1/2", "f = 1/3", "f = 1/4");

    private double slowestSeconds;

    private RingBenchmark() {}

    public static void main(String[] parts) {
        RingBenchmark benchmark = new RingBenchmark();
        Predicate<String> wanted = part -> parts.length == 0 || List.of(parts).contains(part);
        if (wanted.test("single")) {
            benchmark.singleRouters("2.1: routers fail, simple alternates", true, true);
            benchmark.singleRouters("2.2: routers fail, any alternates", true, false);
            benchmark.singleRouters("2.3: reliable routers, simple alternates", false, true);
            benchmark.singleRouters("2.4: reliable routers, any alternates", false, false);
        }
        if (wanted.test("dual")) {
            SPARE_STREAMS.forEach(benchmark::dualRouters);
        }
        if (wanted.test("large")) {
            benchmark.largeRings();
        }
    }

    private void singleRouters(String table, boolean routersFail, boolean simple) {
        List<String> columns =
                Stream.concat(Stream.of("Sites"), FRACTIONS.stream()).toList();
        print(
                "1+1 links, planned (published in Table " + table + ")",
                columns,
                sites -> SPARE_STREAMS.stream().map(spare -> {
                    String yaml = Rings.mesh(sites, spare, routersFail, simple);
                    return beside(
                            checkedOutside(yaml, plan(yaml)),
                            RingTables.protectedLinks(sites, spare, routersFail, simple));
                }));
    }

    private void dualRouters(int spare) {
        List<String> columns = List.of(
                "Sites",
                "Diverse: lightpaths in sites",
                "Identical: 1+1 links",
                "MPLS: 1+1 links",
                "Diverse: wavelengths",
                "Identical: wavelengths");
        print(
                "Dual-router sites, " + FRACTIONS.get(spare - 1) + ", planned (published in Tables 2." + (7 + spare)
                        + " and 2.11)",
                columns,
                sites -> {
                    Plan diverse = plan(Rings.dualRouters(sites, spare, "diverse"));
                    Plan identical = plan(Rings.dualRouters(sites, spare, "identical"));
                    int inside = diverse.links().stream()
                            .filter(link -> link.route().isEmpty())
                            .mapToInt(link -> link.lightpaths().size())
                            .sum();
                    return Stream.of(
                            beside(inside, RingTables.intraSiteLinks(sites, spare)),
                            beside(
                                    protectedLinks(identical),
                                    2 * RingTables.protectedLinks(sites, spare, false, false)),
                            beside(
                                    2 * protectedLinks(lightpathCycles(sites, spare)),
                                    2 * RingTables.mpls(sites, spare)),
                            beside(wavelengths(diverse), RingTables.wavelengths(sites, false)),
                            spare == 1
                                    ? Integer.toString(wavelengths(identical))
                                    : beside(wavelengths(identical), RingTables.wavelengths(sites, true)));
                });
    }

    private void largeRings() {
        List<List<String>> rows = new ArrayList<>();
        for (int spare : List.of(1, 3)) {
            boolean routersFail = spare > 1;
            String yaml = Rings.mesh(24, spare, routersFail, false);
            slowestSeconds = 0;
            Plan plan = plan(yaml);
            rows.add(List.of(
                    FRACTIONS.get(spare - 1),
                    routersFail ? "fail" : "reliable",
                    Integer.toString(checkedOutside(yaml, plan)),
                    Integer.toString(wavelengths(plan)),
                    Figures.rounded(slowestSeconds, 1)));
        }
        System.out.println(new Table(
                        "A ring of 24 sites",
                        List.of("Priority", "Routers", "1+1 links", "Wavelengths", "Seconds"),
                        rows)
                .text());
    }

    private void print(String title, List<String> columns, IntFunction<Stream<String>> cells) {
        List<List<String>> rows = new ArrayList<>();
        for (int sites = 3; sites <= 12; sites++) {
            slowestSeconds = 0;
            List<String> row = new ArrayList<>(List.of(Integer.toString(sites)));
            cells.apply(sites).forEach(row::add);
            row.add(Figures.rounded(slowestSeconds, 1));
            rows.add(row);
        }
        System.out.println(new Table(
                        title,
                        Stream.concat(columns.stream(), Stream.of("Slowest, s")).toList(),
                        rows)
                .text());
    }

    private Plan plan(String yaml) {
        Inventory inventory = Inventories.parse(yaml);
        long start = System.nanoTime();
        Plan plan = verified(inventory, new Planner(inventory, Progress.SILENT).design());
        slowestSeconds = Math.max(slowestSeconds, (System.nanoTime() - start) / 1e9);
        return plan;
    }

    /** RSVP-TE cannot end a bypass at another router, so this is the single-router plan, which the tables double. */
    private static Plan lightpathCycles(int sites, int spare) {
        String yaml = Rings.mesh(sites, spare, true, false);
        Inventory rsvp = Inventories.parse(yaml, "design.protection=rsvp");
        return verified(
                rsvp,
                Allocator.allocate(
                        rsvp, LightpathCycles.design(Inventories.parse(yaml)).orElseThrow(), null));
    }

    private static Plan verified(Inventory inventory, Plan plan) {
        assertThat(Verifier.verify(inventory, plan).findings()).isEmpty();
        return plan;
    }

    /** The number of 1+1 links, as the outside checker counts them. */
    private static int checkedOutside(String yaml, Plan plan) {
        try {
            Path inventoryFile = Files.writeString(Files.createTempFile("ring", ".yaml"), yaml);
            Path planFile = Files.writeString(Files.createTempFile("ring", ".json"), PlanFile.text(plan));
            try {
                return Shared.checkPlan(inventoryFile, planFile)
                        .required("protected_links")
                        .asInt();
            } finally {
                Files.delete(inventoryFile);
                Files.delete(planFile);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int protectedLinks(Plan plan) {
        return (int) plan.links().stream().filter(Link::opticallyProtected).count();
    }

    /** The lightpaths on the fullest fiber. */
    private static int wavelengths(Plan plan) {
        Map<String, Integer> lightpaths = new HashMap<>();
        for (Link link : plan.links()) {
            Stream.concat(link.route().stream(), link.protectionRoute().stream())
                    .forEach(fiber -> lightpaths.merge(fiber, link.lightpaths().size(), Integer::sum));
        }
        return Collections.max(lightpaths.values());
    }

    private static String beside(int planned, int published) {
        return planned + " (" + published + ")" + (planned > published ? " worse" : "");
    }
}
