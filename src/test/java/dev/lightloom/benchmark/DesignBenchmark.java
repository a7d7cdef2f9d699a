package dev.lightloom.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.traffic.GravityTraffic;
import dev.lightloom.support.Figures;
import dev.lightloom.support.Table;
import dev.lightloom.testing.Backbones;
import dev.lightloom.testing.Run;
import dev.lightloom.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Cost and time of whole {@code generate} runs through the launcher, each plan checked by the outside checker.
 */
public final class DesignBenchmark {
    private static final Path FOLDER = Path.of("target", "benchmark", "design");

    private final List<List<String>> rows = new ArrayList<>();

    private DesignBenchmark() {}

    public static void main(String[] args) throws IOException {
        Files.createDirectories(FOLDER);
        DesignBenchmark benchmark = new DesignBenchmark();
        benchmark.runAll();
        System.out.println(new Table(
                        "Design, whole process",
                        List.of("inventory", "method", "effort", "heap", "cost", "links", "seconds"),
                        benchmark.rows)
                .text());
    }

    private void runAll() throws IOException {
        for (String effort : List.of("quick", "normal", "thorough")) {
            for (int matrix = 1; matrix <= 5; matrix++) {
                generate(Shared.path("networks/gravity/nsfnet-" + matrix + ".yaml"), "anneal", effort, "1g");
            }
        }
        for (int matrix = 1; matrix <= 2; matrix++) {
            Path usnet = Shared.path("networks/gravity/usnet-" + matrix + ".yaml");
            generate(usnet, "anneal", "quick", "1g");
            generate(usnet, "anneal", "normal", "1g");
            String onJunos = Files.readString(usnet).replaceAll("platform: (iosxr|frr|sros)", "platform: junos");
            generate(
                    Files.writeString(FOLDER.resolve("usnet-" + matrix + "-junos.yaml"), onJunos),
                    "netdesign",
                    "normal",
                    "1g");
        }
        for (Path real : Shared.files("networks/real")) {
            generate(real, "anneal", "normal", "1g");
        }
        generate(Shared.path("networks/real/germany50.yaml"), "remove", "normal", "1g");
        generate(Files.writeString(FOLDER.resolve("100-sites.yaml"), hundredSites()), "anneal", "normal", "2g");
    }

    /** The grid of {@link Backbones} with no listed links, on the optics of the real networks, in the plain form that the checker reads. */
    private static String hundredSites() {
        String grid = Backbones.yaml(100);
        Inventory inventory = Backbones.inventory(100);
        return "format: 1\nname: grid\n" + grid.substring(grid.indexOf("sites:\n"), grid.indexOf("links:\n")) + """
                transceivers:
                  100g: {rate_gbps: 100, port_cost: 10, reach_km: 3000, width_ghz: 50, regen_cost: 16}
                  400g: {rate_gbps: 400, port_cost: 25, reach_km: 1200, width_ghz: 75, regen_cost: 40}
                demands:
                """
                + GravityTraffic.of(inventory, 1, 40).stream()
                        .map(demand -> "  - {from: %s, to: %s, gbps: %s}\n"
                                .formatted(demand.from(), demand.to(), Figures.plain(demand.gbps())))
                        .collect(Collectors.joining());
    }

    private void generate(Path inventory, String method, String effort, String heap) throws IOException {
        Path out = Files.createTempDirectory(FOLDER, "out");
        Run run = Launcher.run(
                        heap,
                        "generate",
                        inventory,
                        "--out",
                        out,
                        "--set",
                        "design.method=" + method,
                        "--set",
                        "design.effort=" + effort)
                .succeeded();
        // The checker knows no methods, so it is told that REMOVE promises no local repair.
        Path promise = method.equals("remove")
                ? Files.writeString(
                        out.resolve("promise.yaml"),
                        Files.readString(inventory).replace("protection: lfa", "protection: none"))
                : inventory;
        JsonNode checked = Shared.checkPlan(promise, out.resolve("plan.json"));
        rows.add(List.of(
                inventory.getFileName().toString().replace(".yaml", ""),
                method,
                effort,
                heap,
                Figures.plain(checked.get("cost").asDouble()),
                checked.get("links").asText(),
                Figures.rounded(run.seconds(), 1)));
        System.err.println(rows.get(rows.size() - 1));
    }
}
