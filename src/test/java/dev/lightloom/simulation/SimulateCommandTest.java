package dev.lightloom.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ProvisioningSettings.Policy;
import dev.lightloom.planner.services.Sketch;
import dev.lightloom.support.Json;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.RandomNetworks;
import dev.lightloom.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class SimulateCommandTest {
    private static final String EXAMPLE = "inventories/nsfnet-services";

    @Test
    void oneFiberBlocksAsErlangsFormulaSays() {
        Inventory inventory = Sketch.inventory("ab", """
                simulation:
                  wavelengths: 2
                  wavelength_units: 4
                  max_units: 1
                  classes: [{share: 1, unprotected_fibers: 1}]
                """);
        double erlangB = 1;
        for (int circuits = 1; circuits <= 8; circuits++) {
            erlangB = 6 * erlangB / (circuits + 6 * erlangB);
        }

        Measurement point = Simulator.run(
                        inventory,
                        new Experiment(List.of(Policy.MDLC), List.of(3.0), List.of(), 100_000, 10, null, 1),
                        Progress.SILENT)
                .points()
                .get(0);

        assertThat(point.blockingCi95()).isBetween(0.001, 0.006);
        assertThat(point.blocking()).isCloseTo(erlangB, within(0.006));
    }

    @Test
    void theIntervalIsStudents() {
        Estimate estimate = Estimate.of(DoubleStream.of(1, 2, Double.NaN, 3));

        assertThat(estimate.mean()).isEqualTo(2);
        assertThat(estimate.ci95()).isCloseTo(4.303 / Math.sqrt(3), within(0.001));
    }

    @Test
    void jsonHasTheBlockingOfASingleLoadAndEveryClassKeepsItsGrade() throws IOException {
        JsonNode json = Json.mapper()
                .readTree(Run.lightloom(
                                "simulate",
                                EXAMPLE,
                                "--policy",
                                "mdlc-psp",
                                "--load",
                                8,
                                "--requests",
                                2000,
                                "--runs",
                                2,
                                "--seed",
                                3,
                                "--format",
                                "json")
                        .succeeded()
                        .out());

        assertThat(json.get("blocking").asDouble()).isBetween(0.05, 0.3);
        assertThat(json.at("/points/0/restorability"))
                .hasSize(3)
                .allMatch(each ->
                        each.get("achieved").asDouble() >= each.get("grade").asDouble());
    }

    @Test
    void theSeedDecidesAndTheThreadsDoNot() {
        Inventory inventory = Inventories.parse(RandomNetworks.yaml(5, 7));
        BiFunction<Integer, Long, Results> run = (threads, seed) -> {
            ForkJoinPool pool = new ForkJoinPool(threads);
            try {
                return pool.submit(() -> Simulator.run(
                                inventory,
                                new Experiment(List.of(Policy.values()), List.of(5.0), List.of(), 300, 3, 50L, seed),
                                Progress.SILENT))
                        .join();
            } finally {
                pool.shutdown();
            }
        };

        assertThat(run.apply(4, 1L).points())
                .isEqualTo(run.apply(1, 1L).points())
                .isNotEqualTo(run.apply(1, 2L).points());
    }

    @Test
    void aSweepGivesARowAndAPlottedPointForEachCombination(@TempDir Path folder) throws Exception {
        Path plot = folder.resolve("plot.svg");

        String csv = Run.lightloom(
                        "simulate",
                        "inventories/starter",
                        "--policy",
                        "pasff,p1p",
                        "--ports",
                        "2..3,5",
                        "--requests",
                        200,
                        "--runs",
                        2,
                        "--format",
                        "csv",
                        "--plot",
                        plot)
                .succeeded()
                .out();

        assertThat(csv.lines()).hasSize(7).first().asString().startsWith("policy,load,ports,blocking,blocking_ci95,");
        assertThat(csv).contains("\npasff,4,2,", "\np1p,4,5,");
        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(plot.toFile());
        assertThat(svg.getElementsByTagName("circle").getLength()).isEqualTo(4 * 6);
        assertThat(Files.readString(plot)).contains("Ports per router").doesNotContain("NaN", "Infinity");
    }

    @Test
    void aSingleRequestAndANetworkWithoutPortsStillGiveAnAnswer(@TempDir Path folder) throws IOException {
        Path plot = folder.resolve("plot.svg");

        assertThat(Run.lightloom("simulate", "inventories/starter", "--requests", 1, "--ports", 0, "--plot", plot)
                        .succeeded()
                        .out())
                .contains("| 100% ", "| - ");
        assertThat(Files.readString(plot)).doesNotContain("NaN", "Infinity");
    }

    @ParameterizedTest
    @CsvSource({
        "--policy, best, there is no policy 'best'",
        "--load, 0, --load must be",
        "--load, NaN, neither a positive number",
        "--load, 8..2, must rise",
        "--load, 2..8:0, must rise",
        "--ports, 2.5, whole numbers",
        "--requests, 0, at least 1",
        "--runs, 0, --runs must be",
        "--warm-up, -1, must not be negative"
    })
    void aWrongFlagIsExplained(String flag, String value, String problem) {
        Run run = Run.lightloom("simulate", "inventories/starter", flag, value);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(problem);
    }
}
