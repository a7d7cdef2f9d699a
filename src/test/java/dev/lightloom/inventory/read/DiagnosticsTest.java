package dev.lightloom.inventory.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Severity;
import dev.lightloom.support.Keyword;
import dev.lightloom.testing.Golden;
import dev.lightloom.testing.Inventories;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each bad input in {@code diagnostics/} is named after its code, and stands beside the messages that it must cause. */
class DiagnosticsTest {
    private static final Path CASES = Samples.FOLDER.resolve("diagnostics");

    static List<String> cases() throws IOException {
        try (Stream<Path> files = Files.list(CASES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void badInputGivesItsMessages(String name, @TempDir Path folder) throws IOException {
        Files.copy(CASES.resolve(name), folder.resolve(name));
        String table = name.replace(".yaml", ".csv");
        if (Files.exists(CASES.resolve(table))) {
            Files.copy(CASES.resolve(table), folder.resolve(table));
        }
        if (!Files.readString(CASES.resolve(name), StandardCharsets.ISO_8859_1).startsWith("# alone")) {
            Files.writeString(folder.resolve("0-triangle.yaml"), Samples.TRIANGLE);
        }
        Code code =
                Keyword.parse(Code.class, name.substring(0, name.indexOf('.'))).orElseThrow();

        Reading reading = Inventories.reader().read(folder, List.of());

        Golden.assertMatches(
                CASES.resolve(name.replace(".yaml", ".txt")),
                reading.diagnostics()
                        .text()
                        .replace(folder + folder.getFileSystem().getSeparator(), ""));
        assertThat(Samples.codes(reading)).containsOnly(code);
        assertThat(reading.inventory().isPresent()).isEqualTo(code.severity() == Severity.WARNING);
    }

    @Test
    void everyCodeHasABadInput() throws IOException {
        assertThat(cases())
                .containsAll(Keyword.all(Code.class).stream()
                        .map(code -> code + ".yaml")
                        .toList());
    }

    @Test
    void theTriangleItselfIsFlawless() {
        assertThat(Samples.codes(Inventories.reading(Samples.TRIANGLE))).isEmpty();
    }

    @Test
    void problemsOfEveryStageComeInOneRun() {
        Reading reading = Inventories.reading(Samples.triangleWith("""
                sites: {molde: {}}
                igp: {protocl: ospf}
                fibers: {long: {ends: [oslo, molde], length_km: 9000}, short: {ends: [oslo, bergen], length_km: 9}}
                links: {a: {ends: [oslo-r1, molde-r1], route: [osl-bgo], weight: 0}}
                """));
        assertThat(Samples.codes(reading))
                .containsExactly(
                        Code.DUPLICATE,
                        Code.UNKNOWN_KEY,
                        Code.OUT_OF_REACH,
                        Code.SHORT_FIBER,
                        Code.BAD_ROUTE,
                        Code.OUT_OF_RANGE);
    }

    @Test
    void aFloodIsCountedRatherThanListed() {
        Reading reading = Inventories.reading(
                Samples.triangleWith("demands:\n" + "- {from: x, to: oslo, gbps: 1}\n".repeat(1200)));
        assertThat(reading.diagnostics().count(Severity.ERROR)).isEqualTo(1200);
        assertThat(reading.diagnostics().text()).endsWith("... and 200 more of the same kinds\n");
    }

    @Test
    void columnsCountCharactersAndMessagesHoldNoControlCodes() {
        Reading reading = Inventories.reading("vars: {a: \uD83C\uDF0D}\nigp: {area: \uD83C\uDF0D, \"\\e[2J\": 1}\n");
        assertThat(reading.diagnostics().text())
                .contains("test.yaml:2:16: error: unknown key '<U+001B>[2J'")
                .doesNotContain("\u001B");
    }
}
