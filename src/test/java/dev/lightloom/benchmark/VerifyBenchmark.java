package dev.lightloom.benchmark;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.Renderer;
import dev.lightloom.report.Report;
import dev.lightloom.support.Figures;
import dev.lightloom.support.Table;
import dev.lightloom.testing.Backbones;
import dev.lightloom.testing.Run;
import dev.lightloom.verify.Verification;
import dev.lightloom.verify.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;

/** The whole {@code verify} command in a 2 GB heap, and the report's time and size, as networks grow. */
public final class VerifyBenchmark {
    private VerifyBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "benchmark", "verify"));
        List<List<String>> rows = new ArrayList<>();
        for (int size : new int[] {14, 100, 500}) {
            Inventory inventory = Backbones.inventory(size);
            Plan plan = Backbones.plan(inventory);
            Path yaml = Files.writeString(folder.resolve(size + ".yaml"), Backbones.yaml(size));
            Path json = Files.writeString(folder.resolve(size + ".json"), PlanFile.text(plan));
            Run run = Launcher.run("2g", "verify", yaml, "--plan", json).succeeded();
            Verification verification = Verifier.verify(inventory, plan);
            SortedMap<String, String> configs = Renderer.render(inventory, plan, Platforms.builtIn());
            long start = System.nanoTime();
            String page = Report.files(inventory, plan, verification, configs).get(Report.PAGE);
            double reportSeconds = (System.nanoTime() - start) / 1e9;
            Files.writeString(folder.resolve(size + ".html"), page);
            rows.add(Stream.of(
                            size,
                            plan.links().size(),
                            inventory.demands().size(),
                            verification.failuresReplayed(),
                            run.seconds(),
                            reportSeconds,
                            page.length() / 1e6)
                    .map(figure -> Figures.rounded(figure.doubleValue(), 1))
                    .toList());
        }
        System.out.print(new Table(
                        "Verification and report: fixed links, full demand matrix",
                        List.of(
                                "routers",
                                "links",
                                "demands",
                                "failures",
                                "verify, whole process (s)",
                                "report (s)",
                                "report.html (MB)"),
                        rows)
                .text());
    }
}
