package dev.lightloom.benchmark;

import dev.lightloom.inventory.traffic.GravityTraffic;
import dev.lightloom.support.Figures;
import dev.lightloom.support.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How long {@code validate} takes, JVM start included, from a small network to a full matrix of 1,000 sites. */
public final class ValidationBenchmark {
    private static final String HEAP = "2g";
    private static final int RUNS = 3;

    private ValidationBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("lightloom");
        Path yaml = folder.resolve("inventory.yaml");
        Path csv = folder.resolve("demands.csv");
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("--help", 0, "--help"));
        rows.add(row("14 sites, 182 demands", 0, "validate", "inventories/nsfnet"));
        for (int sites : List.of(250, 501, 1000)) {
            Files.writeString(
                    yaml, network(sites) + "demands:\n" + demands(sites, "  - {from: %s, to: %s, gbps: %s}\n"));
            rows.add(row(
                    sites + " sites, " + sites * (sites - 1) + " demands in YAML", Files.size(yaml), "validate", yaml));
        }
        Files.writeString(yaml, network(501) + "traffic: {csv: demands.csv}\n");
        Files.writeString(csv, "from,to,gbps\n" + demands(501, "%s,%s,%s\n"));
        rows.add(row("501 sites, " + 501 * 500 + " demands in CSV", Files.size(csv), "validate", yaml));
        for (Path made : List.of(yaml, csv, folder)) {
            Files.delete(made);
        }
        System.out.print(new Table(
                        "Validation in a heap of " + HEAP + ", median of " + RUNS + " runs",
                        List.of("Input", "MB", "Seconds"),
                        rows)
                .text());
    }

    private static List<String> row(String input, long bytes, Object... command) {
        double[] seconds = IntStream.range(0, RUNS)
                .mapToDouble(run -> Launcher.run(HEAP, command).succeeded().seconds())
                .sorted()
                .toArray();
        return List.of(input, bytes == 0 ? "" : Figures.rounded(bytes / 1e6, 1), Figures.rounded(seconds[RUNS / 2], 2));
    }

    /** A ring with a chord at every site. */
    private static String network(int sites) {
        return "defaults: {roadms: {platform: openroadm}, routers: {platform: iosxr}, fibers: {length_km: 300}}\n"
                + "transceivers: {400g: {rate_gbps: 400, port_cost: 25}}\n"
                + section("sites", sites, i -> site(i) + ": {}")
                + section("roadms", sites, i -> site(i) + "-roadm: {site: " + site(i) + "}")
                + section("routers", sites, i -> site(i) + "-r1: {site: " + site(i) + "}")
                + section(
                        "fibers",
                        2 * sites,
                        i -> "f" + i + ": {ends: [" + site(i % sites) + ", " + site((i + (i < sites ? 1 : 17)) % sites)
                                + "]}");
    }

    private static String section(String name, int size, IntFunction<String> entry) {
        return IntStream.range(0, size).mapToObj(entry).collect(Collectors.joining("\n  ", name + ":\n  ", "\n"));
    }

    private static String demands(int sites, String line) {
        return GravityTraffic.between(
                        IntStream.range(0, sites)
                                .mapToObj(ValidationBenchmark::site)
                                .toList(),
                        1,
                        400)
                .stream()
                .map(demand ->
                        String.format(Locale.ROOT, line, demand.from(), demand.to(), Figures.rounded(demand.gbps(), 6)))
                .collect(Collectors.joining());
    }

    private static String site(int index) {
        return "site" + index;
    }
}
