package dev.lightloom.benchmark;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.Renderer;
import dev.lightloom.support.Figures;
import dev.lightloom.support.Table;
import dev.lightloom.testing.Ladder;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/** How long the configs of 500 routers and their ROADMs take to render, the first time in a JVM and again. */
public final class RenderBenchmark {
    private static final int ROUTERS = 500;

    private RenderBenchmark() {}

    public static void main(String[] args) {
        List<List<String>> rows = new ArrayList<>();
        for (List<String> platforms : List.of(
                List.of("iosxr", "sros", "frr"), List.of("iosxr"), List.of("sros"), List.of("frr"), List.of("junos"))) {
            // Junos has too few admin groups for a ring of 500 with parallel links.
            Inventory inventory = Ladder.of(ROUTERS, platforms.contains("junos") ? 1 : 3, platforms);
            Plan plan = Ladder.planned(inventory);
            long start = System.nanoTime();
            SortedMap<String, String> configs = Renderer.render(inventory, plan, Platforms.builtIn());
            double seconds = (System.nanoTime() - start) / 1e9;
            rows.add(List.of(
                    String.join(", ", platforms),
                    rows.isEmpty() ? "cold" : "warm",
                    Integer.toString(plan.links().size()),
                    Integer.toString(configs.size()),
                    Long.toString(
                            configs.values().stream().flatMap(String::lines).count()),
                    Figures.rounded(seconds, 2)));
        }
        System.out.print(new Table(
                        "Rendering " + ROUTERS + " routers and " + ROUTERS + " ROADMs",
                        List.of("platforms", "JVM", "links", "files", "lines", "seconds"),
                        rows)
                .text());
    }
}
