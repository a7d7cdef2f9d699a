package dev.lightloom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lightloom.change.Square;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.write.InventoryWriter;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.Renderer;
import dev.lightloom.render.output.OutputFolder;
import dev.lightloom.support.Json;
import dev.lightloom.testing.Plans;
import dev.lightloom.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {
    private static final Inventory OLD = Square.with();
    private static final Inventory NEW = Square.edited(
            "bc: {ends: [rb, rc]}", "ac: {ends: [ra, rc]}", "links.cd.weight=20", "links.da.capacity_gbps=200");

    @TempDir
    static Path scratch;

    private static Path before;
    private static Path after;

    @BeforeAll
    static void generateBothSides() {
        before = write(scratch.resolve("before"), OLD, Plans.of(OLD));
        after = write(scratch.resolve("after"), NEW, Plans.after(Plans.of(OLD), NEW));
    }

    @Test
    void textHasAllFourPartsAndTheSteps() {
        String text =
                Run.lightloom("diff", before, after, "--steps").succeeded().out();

        assertThat(text)
                .containsSubsequence(
                        "~ link cd: weight: 10 -> 20  [moves traffic]",
                        "| Worst utilisation, no failure | 30%",
                        "1. Light wavelengths: promise kept",
                        "The promise holds after every step.",
                        "== ra: ra.cfg changed",
                        " router isis",
                        "+ interface Bundle-Ether3",
                        "Apply on ra:",
                        "Roll back on ra:",
                        "no interface Bundle-Ether3");
        assertThat(text).containsPattern("- link bc: .*\\[disrupts traffic]").doesNotContain("\033");
        assertThat(Run.lightloom("diff", before, after, "--color", "always").out())
                .contains("\033[32m+");
    }

    @Test
    void jsonHasTheSame() throws IOException {
        JsonNode diff = Json.mapper()
                .readTree(Run.lightloom("diff", before, after, "--steps", "--format", "json")
                        .succeeded()
                        .out());

        assertThat(diff.at("/before/cost").asInt()).isEqualTo(80);
        assertThat(diff.at("/after/cost").asInt()).isEqualTo(100);
        assertThat(diff.at("/after/protection/worst_utilisation/normal").asDouble())
                .isEqualTo(0.6);
        assertThat(diff.at("/network").findValuesAsText("traffic")).contains("unaffected", "moves", "disrupted");
        assertThat(diff.at("/devices").findValuesAsText("device")).contains("ra", "rb", "rc", "rd");
        assertThat(diff.at("/rollout/steps/0/state/promise_kept").asBoolean()).isTrue();
    }

    @Test
    void markdownFitsACommentAndSaysWhatItLeftOut() {
        assertThat(Run.lightloom("diff", before, after, "--format", "markdown")
                        .succeeded()
                        .out())
                .contains("| **disrupts traffic** |", "<summary>rb.set changed</summary>", "```diff")
                .doesNotContain("Left out");

        Map<String, String> files = new TreeMap<>(files(OLD, Plans.of(OLD)));
        files.merge(
                "configs/rb.set",
                IntStream.range(0, 3000)
                        .mapToObj(i -> "set snmp community c" + i + "\n")
                        .collect(Collectors.joining()),
                String::concat);
        String markdown = Run.lightloom("diff", before, write(scratch.resolve("huge"), files), "--format", "markdown")
                .succeeded()
                .out();
        assertThat(markdown).hasSizeLessThan(65_536).contains("Left out to fit a comment: 1 file");
    }

    @Test
    void onlyPlansAndConfigsCountForTheExitCode() throws IOException {
        Map<String, String> files = new TreeMap<>(files(Square.edited("gbps: 60", "gbps: 50"), Plans.of(OLD)));
        files.put("report.html", "other");
        files.replaceAll((name, text) -> text.replace("\n", "\r\n"));
        Path same = write(scratch.resolve("same"), files);
        Files.writeString(same.resolve("configs/notes.txt"), "mine");

        assertThat(Run.lightloom("diff", before, same, "--exit-code")
                        .succeeded()
                        .out())
                .startsWith("No changes.");
        assertThat(Run.lightloom("diff", before, after, "--exit-code").status()).isEqualTo(1);
    }

    @Test
    void saysWhatItCannotDoWithoutAnInventoryOrConfigs() throws IOException {
        Map<String, String> files = new TreeMap<>(files(OLD, Plans.of(OLD)));
        files.remove(OutputFolder.INVENTORY_SNAPSHOT);
        Path bare = write(scratch.resolve("bare"), files);
        Path inventory = Files.writeString(scratch.resolve("square.yaml"), Square.YAML);

        assertThat(Run.lightloom("diff", bare, after, "--steps").succeeded().out())
                .contains("not verified", "The steps were not replayed", "Apply on rb:");
        assertThat(Run.lightloom("diff", bare, after, "--steps", "--inventory", inventory)
                        .succeeded()
                        .out())
                .contains("The promise holds", "after breaks its promise")
                .doesNotContain("not verified");
        assertThat(Run.lightloom("diff", before.resolve("plan.json"), after)
                        .succeeded()
                        .out())
                .contains("devices are not compared", "+ link ac")
                .doesNotContain("Apply on");
    }

    @Test
    void wrongUsageIsExitTwo() {
        for (Run run : List.of(
                Run.lightloom("diff", before),
                Run.lightloom("diff", before, scratch),
                Run.lightloom("diff", before, scratch.resolve("absent")),
                Run.lightloom("diff", "--git", "HEAD", before, after))) {
            assertThat(run.status()).as(run.err()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
        }
    }

    @Test
    void comparesWithARevision(@TempDir Path repository) {
        Path out = repository.resolve("generated/my net");
        git(repository, "init");
        git(repository, "commit", "--allow-empty", "-m", "Start");
        write(out, OLD, Plans.of(OLD));
        git(repository, "add", ".");
        git(repository, "commit", "-m", "Deploy");
        Run.lightloom("diff", "--git", "HEAD", out, "--exit-code").succeeded();
        write(out, NEW, Plans.after(Plans.of(OLD), NEW));

        assertThat(Run.lightloom("diff", "--git", "HEAD", out, "--steps")
                        .succeeded()
                        .out())
                .isEqualTo(Run.lightloom("diff", before, after, "--steps").out());
        assertThat(Run.lightloom("diff", "--git", "HEAD~1", out, "--steps")
                        .succeeded()
                        .out())
                .contains("holds no network", "ra.cfg added");
        assertThat(Run.lightloom("diff", "--git", "nowhere", out).err()).contains("git has no revision 'nowhere'");
    }

    private static void git(Path repository, String... arguments) {
        ProcessBuilder git = new ProcessBuilder(
                        "git",
                        "-c",
                        "user.name=test",
                        "-c",
                        "user.email=test@example.com",
                        "-c",
                        "commit.gpgsign=false")
                .directory(repository.toFile());
        git.command().addAll(List.of(arguments));
        git.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        Run.program(git).succeeded();
    }

    private static Map<String, String> files(Inventory inventory, Plan plan) {
        Map<String, String> files = new TreeMap<>(Map.of(
                PlanFile.NAME, PlanFile.text(plan), OutputFolder.INVENTORY_SNAPSHOT, InventoryWriter.text(inventory)));
        Renderer.render(inventory, plan, Platforms.builtIn())
                .forEach((name, text) -> files.put(OutputFolder.CONFIGS + name, text));
        return files;
    }

    private static Path write(Path folder, Inventory inventory, Plan plan) {
        return write(folder, files(inventory, plan));
    }

    private static Path write(Path folder, Map<String, String> files) {
        try (OutputFolder output = OutputFolder.open(folder)) {
            output.write(files, false);
        }
        return folder;
    }
}
