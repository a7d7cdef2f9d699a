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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ImporterTest {
    private static final Path SAMPLES = Samples.FOLDER.resolve("import");
    private static final List<String> FILES =
            List.of("zoo.gml", "zoo.graphml", "node-link.json", "gnpy.json", "sndlib.txt", "sndlib.xml");
    static final Importer IMPORTER = new Importer(new PlatformChoice(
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
                "a.csv|Name,Role,Manufacturer|1:1: error: this export of devices has no column 'Site'",
                "a.gml|graph [ length_unit \"ms\" edge [ dist 1 ] ]|1:21: error: 'ms' is not a unit of length",
                "a.xml|<network><meta><unit>ERLANG</unit></meta><networkStructure/></network>|1:10: error: the unit 'ERLANG' is not",
                "a.xml|<?xml version='1.0'?><gexf/>|1:1: error: this is GEXF",
                "a.xml|<model xmlns='http://sndlib.zib.de/model'/>|1:1: error: this is an SNDlib model",
                "a.txt|?SNDlib native format; type: solution; version: 1.0|1:1: error: this is an SNDlib solution",
                "a.gml|<!DOCTYPE html><html>graphml</html>|1:1: error: this is a web page",
                "a.gv|graph core { a -- b }|1:1: error: this is Graphviz DOT",
                "a.net|*Vertices 2|1:1: error: this is Pajek",
                "a.yaml|sites: {a: {}}|1:1: error: this is an inventory already",
                "a.json|{\"type\": \"FeatureCollection\", \"features\": []}|1:1: error: this is GeoJSON",
                "a.json|{\"elements\": {\"nodes\": []}}|1:1: error: this is Cytoscape JSON",
                "a.json|{\"nodes\": [], \"adjacency\": []}|1:1: error: this is NetworkX's adjacency JSON",
                "a.json|{\"count\": 0, \"next\": null, \"results\": []}|1:1: error: this is a reply of NetBox's",
                "a.json|{\"gnpy-api:api\": {\"gnpy-spectrum:spectrum\": []}}|1:1: error: this is a GNPy file without",
                "a.json|{\"demands\": {\"0\": {\"1\": \"1e9 Tb/s\"}}, \"nodes\": [{}, {}], \"links\": [{\"source\": 0, \"target\": 1}]}|1:20: error: a demand cannot be",
                "a.doc|Dear all|1:1: error: the file is in no format"
            })
    void aBadFileIsReportedAtItsPlace(String name, String text, String message) {
        Diagnostics diagnostics = new Diagnostics();
        assertThat(IMPORTER.convert("bad", List.of(new Source(name, text)), diagnostics))
                .isEmpty();
        assertThat(diagnostics.text()).startsWith(name + ":" + message);
    }

    @ParameterizedTest
    @CsvSource({
        "d0cf11e0a1b11ae1, an .xls workbook, gnpy-convert-xls",
        "504b03041400, an .xlsx workbook, gnpy-convert-xls",
        "1f8b0800, compressed with gzip, unpack it"
    })
    void aFileThatIsNotTextIsNamedWithTheWayToConvertIt(String hex, String name, String fix, @TempDir Path folder)
            throws IOException {
        Diagnostics diagnostics = new Diagnostics();
        Path file = Files.write(folder.resolve("net"), HexFormat.of().parseHex(hex));
        assertThat(IMPORTER.convert(List.of(file), diagnostics)).isEmpty();
        assertThat(diagnostics.text()).contains("the file is " + name, fix);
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
