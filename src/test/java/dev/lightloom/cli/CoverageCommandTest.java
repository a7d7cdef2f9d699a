package dev.lightloom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lightloom.planner.weights.Graphs;
import dev.lightloom.support.Json;
import dev.lightloom.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverageCommandTest {
    @TempDir
    private Path folder;

    private Path write(String links) throws IOException {
        return Files.writeString(folder.resolve("net.yaml"), Graphs.yaml(links));
    }

    private static JsonNode json(Run run) throws IOException {
        return Json.mapper().readTree(run.succeeded().out());
    }

    @Test
    void printsCoverageBoundsReasonsAndSuggestions() throws IOException {
        Run run = Run.lightloom("coverage", write(Graphs.moebiusLadder(6))).succeeded();

        assertThat(run.out())
                .containsPattern("link-protecting +\\| 12 +\\| 40%")
                .contains(
                        "between 40% and 100%",
                        "r0 over l0-1: every other neighbour would send the traffic back\n  to r1\n",
                        "New links that help most");
        assertThat(run.err()).contains("starting weights");
    }

    @Test
    void analysesTheOptimizedWeightsOrAStoredPlan() throws IOException {
        Path inventory = write(Graphs.moebiusLadder(6));
        Run.lightloom("generate", inventory, "--out", folder.resolve("out")).succeeded();

        JsonNode stored = json(
                Run.lightloom("coverage", inventory, "--plan", folder.resolve("out/plan.json"), "--format", "json"));

        assertThat(stored.at("/under_cuts/pairs").asInt()).isEqualTo(30);
        assertThat(json(Run.lightloom("coverage", inventory, "--planned", "--format", "json")))
                .isEqualTo(stored);
        Run misfit = Run.lightloom("coverage", write(Graphs.ring(4)), "--plan", folder.resolve("out/plan.json"));
        assertThat(misfit.status()).isEqualTo(1);
        assertThat(misfit.err()).contains("does not fit the inventory");
    }

    @Test
    void refusesWrongUsage() throws IOException {
        Path inventory = write(Graphs.ring(3));

        assertThat(Run.lightloom("coverage", inventory, "--suggest", "-1").status())
                .isEqualTo(2);
        assertThat(Run.lightloom("coverage", inventory, "--planned", "--plan", "plan.json")
                        .status())
                .isEqualTo(2);
    }
}
