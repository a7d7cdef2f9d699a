package dev.lightloom.generation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.plan.PlanFile;
import dev.lightloom.planner.Planner;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Golden;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The committed output of every example is a golden file. {@code mvn test -Dgolden.refresh} rewrites them. */
class GeneratedExamplesTest {
    static Stream<String> examples() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("inventories"))) {
            return folders.map(folder -> folder.getFileName().toString()).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theCommittedOutputIsUpToDateAndAFreshDesignFindsIt(String name) throws IOException {
        Path inventory = Path.of("inventories", name);
        Path committed = Path.of("generated", name, PlanFile.NAME);
        Golden.assertMatches(
                committed, PlanFile.text(new Planner(Inventories.read(inventory), Progress.SILENT).design()));
        if (Golden.REFRESH) {
            Run.lightloom("generate", inventory, "--force").succeeded();
        }

        assertThat(Run.lightloom("generate", inventory, "--check").succeeded().out())
                .contains("(plan unchanged)");
    }
}
