package dev.lightloom.inventory.importer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.diagnostic.Source;
import dev.lightloom.inventory.diagnostic.SourceFiles;
import dev.lightloom.inventory.read.Samples;
import dev.lightloom.inventory.read.SpoiltText;
import dev.lightloom.platform.Platforms;
import dev.lightloom.testing.Golden;
import dev.lightloom.testing.Inventories;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ImporterTest {
    private static final Path SAMPLES = Samples.FOLDER.resolve("import");
    private static final List<String> FILES =
            List.of("zoo.gml", "zoo.graphml", "node-link.json", "gnpy.json", "sndlib.txt");
    private static final Importer IMPORTER = new Importer(new PlatformChoice(
            Platforms.builtIn().routers(), Platforms.builtIn().roadms(), "iosxr"));

    static Stream<String> samples() {
        return Stream.concat(FILES.stream(), Stream.of("netbox"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void eachFormatGivesItsInventoryAndNotes(String sample) throws IOException {
        Imported imported = IMPORTER.convert(List.of(SAMPLES.resolve(sample)), new Diagnostics())
                .orElseThrow();
        Golden.assertMatches(
                SAMPLES.resolve(sample + ".expected"),
                imported.summary(Path.of("inventory.yaml")) + "\n" + imported.yaml());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a.gml|graph [ node [ id 0 ] edge [ source 0 target 9 ] ]|1:23: error: there is no node '9'",
                "a.gml|graph [ node [ id 0 ] node [ id 0 ] ]|1:23: error: the node '0' is already defined at a.gml:1:9",
                "a.gml|graph [ node [ id 0|1:9: error: this block is never closed",
                "a.gml|graph [ node [ id 0 Latitude north Longitude 1 ] ]|1:30: error: 'north' is not a number",
                "a.graphml|<!DOCTYPE g [<!ENTITY e 'text'>]><graphml>&e;</graphml>|1:1: error: a document type is not allowed",
                "a.graphml|<graphml><graph><edge source='a'/></graph></graphml>|1:17: error: this edge has no 'target'",
                "a.json|{\"nodes\": [}|1:12: error: this is not valid JSON",
                "a.json|{\"name\": \"package\"}|1:1: error: the node-link JSON has no two nodes",
                "a.json|{\"elements\": [{\"uid\": \"f\", \"type\": \"Fibre\"}]}|1:15: error: GNPy has no element of the type 'Fibre'",
                "a.txt|NODES (|1:1: error: the parentheses of this section do not match",
                "a.csv|Name,Slug|1:1: error: there are no circuits",
                "a.doc|Dear all|1:1: error: the file is in no format"
            })
    void aBadFileIsReportedAtItsPlace(String name, String text, String message) {
        Diagnostics diagnostics = new Diagnostics();
        assertThat(IMPORTER.convert("bad", List.of(new Source(name, text)), diagnostics))
                .isEmpty();
        assertThat(diagnostics.text()).startsWith(name + ":" + message);
    }

    @Property(tries = 900, seed = "1")
    void aDamagedFileGivesADiagnosticOrAValidInventory(@ForAll long seed) {
        int pick = new SplittableRandom(seed).nextInt(FILES.size() + 3);
        List<String> files = pick < FILES.size()
                ? List.of(FILES.get(pick))
                : Stream.of("sites", "devices", "circuits")
                        .map(kind -> "netbox/netbox_" + kind + ".csv")
                        .toList();
        String damaged = files.get(Math.max(0, pick - FILES.size()));
        Diagnostics diagnostics = new Diagnostics();
        List<Source> sources = files.stream()
                .flatMap(file -> {
                    String text = Samples.text("import/" + file);
                    return SourceFiles.decode(
                            Path.of(file),
                            file.equals(damaged) ? SpoiltText.to(text, seed) : text.getBytes(StandardCharsets.UTF_8),
                            diagnostics)
                            .stream();
                })
                .toList();

        Optional<Imported> imported =
                diagnostics.hasErrors() ? Optional.empty() : IMPORTER.convert("damaged", sources, diagnostics);

        imported.ifPresentOrElse(
                result -> assertThat(Inventories.parse(result.yaml()).fibers()).isNotEmpty(),
                () -> assertThat(diagnostics.text()).contains(": error: ").doesNotContain("makes no valid inventory"));
    }
}
