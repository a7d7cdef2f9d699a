package dev.lightloom;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lightloom.support.Json;
import dev.lightloom.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaml.snakeyaml.Yaml;

/** The jobs in docs/ci.md, which users copy. */
class CiJobsTest {
    @ParameterizedTest
    @CsvSource({"verify, 1", "generate, 1", "none, 0"})
    void theGitLabJobShowsTheDiffAndStillFails(String failing, int status, @TempDir Path folder) throws IOException {
        Path launcher = Files.writeString(
                folder.resolve("lightloom"), "#!/bin/sh\necho \"$1\"\n[ \"$1\" != " + failing + " ]\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        List<String> script = new ArrayList<>();
        job(1).at("/network/script").forEach(line -> script.add(line.asText()));

        Run run = Run.program(new ProcessBuilder("sh", "-ec", String.join("\n", script)).directory(folder.toFile()));

        assertThat(run.status()).isEqualTo(status);
        assertThat(folder.resolve("diff.md")).hasContent("diff");
    }

    @Test
    void theGitHubJobGoesOnAfterAFailedCheckAndEditsOnlyItsOwnComment() throws IOException {
        List<JsonNode> commands = job(0).findParents("run");

        assertThat(commands.subList(1, commands.size()))
                .hasSize(3)
                .allMatch(step -> step.path("if").asText().contains("!cancelled()"));
        assertThat(commands.get(3).get("run").asText())
                .contains("startswith($mark)")
                .doesNotContain("--edit-last");
    }

    private static JsonNode job(int index) throws IOException {
        String block = Files.readString(Path.of("docs/ci.md")).split("```yaml", -1)[index + 1];
        Object document = new Yaml().load(block.substring(0, block.indexOf("```")));
        return Json.mapper().valueToTree(document);
    }
}
