package dev.lightloom.generation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.testing.Golden;
import dev.lightloom.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The committed output of every example is a golden file. {@code mvn test -Dgolden.refresh} rewrites them. */
class GeneratedExamplesTest {
    static Stream<String> examples() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("inventories"))) {
            return folders.map(folder -> folder.getFileName().toString()).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theCommittedOutputIsUpToDate(String name) {
        if (Golden.REFRESH) {
            Run.lightloom("generate", Path.of("inventories", name), "--reoptimize")
                    .succeeded();
        }
        assertThat(Run.lightloom("generate", Path.of("inventories", name), "--check")
                        .succeeded()
                        .out())
                .contains("(plan unchanged)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"starter", "nsfnet"})
    void aFreshDesignFindsTheCommittedOne(String name) {
        if (!Golden.REFRESH) {
            Run.lightloom("generate", Path.of("inventories", name), "--reoptimize", "--check")
                    .succeeded();
        }
    }
}
