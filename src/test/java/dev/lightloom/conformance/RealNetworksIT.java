package dev.lightloom.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.testing.Run;
import dev.lightloom.testing.Shared;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The public backbones generate, and the outside checker finds no violation. The benchmark does the same at full effort. */
class RealNetworksIT {
    static List<Path> networks() throws IOException {
        return Shared.files("networks/real");
    }

    @ParameterizedTest
    @MethodSource("networks")
    void generatesAPlanThatTheOutsideCheckerAccepts(Path inventory, @TempDir Path out) throws IOException {
        Run.lightloom("generate", inventory, "--out", out, "--set", "design.effort=quick")
                .succeeded();

        assertThat(Shared.checkPlan(inventory, out.resolve("plan.json")).get("violations"))
                .isEmpty();
    }
}
