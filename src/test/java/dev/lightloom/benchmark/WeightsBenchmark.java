package dev.lightloom.benchmark;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.planner.weights.coverage.Coverage;
import dev.lightloom.support.Figures;
import dev.lightloom.support.Table;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Run;
import dev.lightloom.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The whole {@code generate} command on the public weight-optimization networks, with coverage counted by the outside checker. */
public final class WeightsBenchmark {
    /** The best known counts: the optimum for the ladders, and otherwise what plain annealing finds with weights up to 100. */
    private static final Map<String, Integer> TARGETS = Map.ofEntries(
            Map.entry("abilene", 89),
            Map.entry("as1221", 35),
            Map.entry("as1239", 838),
            Map.entry("as1755", 304),
            Map.entry("as3257", 702),
            Map.entry("as3967", 416),
            Map.entry("as6461", 272),
            Map.entry("deltacom", 9166),
            Map.entry("germany50", 2428),
            Map.entry("internetmci", 319),
            Map.entry("moebius6", 30),
            Map.entry("moebius10", 90),
            Map.entry("moebius18", 306),
            Map.entry("moebius30", 870));

    private static final int MOST_ROUTERS_IN_SHORT_LIMIT = 50;

    private WeightsBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target", "benchmark")), "weights");
        List<List<String>> rows = new ArrayList<>();
        for (Path file : Shared.files("networks/weights")) {
            Coverage start = Coverage.ofListedLinks(Inventories.read(file), 0);
            Path out = folder.resolve(start.name());
            Run run = Launcher.run("2g", "generate", file, "--out", out).succeeded();
            JsonNode checked = Shared.checkPlan(file, out.resolve(PlanFile.NAME));
            int covered = checked.path("covered_pairs").asInt();
            int target = requireNonNull(TARGETS.get(start.name()), start.name());
            int limitSeconds = start.routers() <= MOST_ROUTERS_IN_SHORT_LIMIT ? 20 : 120;
            rows.add(Stream.of(
                            start.name(),
                            start.routers(),
                            start.pairs(),
                            start.linkProtecting().pairs(),
                            covered,
                            target,
                            Figures.rounded(run.seconds(), 1),
                            limitSeconds,
                            covered >= target && run.seconds() <= limitSeconds ? "yes" : "no")
                    .map(String::valueOf)
                    .toList());
        }
        System.out.print(new Table(
                        "Optimized weights: ordered pairs with a link-protecting alternate",
                        List.of(
                                "network",
                                "routers",
                                "pairs",
                                "equal weights",
                                "optimized",
                                "target",
                                "generate (s)",
                                "limit (s)",
                                "met"),
                        rows)
                .text());
    }
}
