package dev.lightloom.inventory.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.testing.Run;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A limit is met before memory runs out. A heap that could not hold the file shows that it was never loaded. */
class SmallHeapTest {
    private static final String TOO_SMALL = "48m";

    @TempDir
    private Path folder;

    @Test
    void everyFileToImportIsCounted() throws IOException {
        Path sites = write("sites.csv", "Name\n", "a\n", 1);
        Path circuits = write("circuits.csv", "Side A,Side Z,Comments\n", "a,b," + "x".repeat(995) + "\n", 64_001);
        assertLimit(
                Run.forked(TOO_SMALL, "import", sites, circuits, "--out", folder.resolve("out")),
                "circuits.csv:1:1: error: the files have more than 64000000 characters");
    }

    @Test
    void cellsAreCountedBeforeATableIsLoaded() throws IOException {
        write("t.csv", "", "oslo,molde,1000\n", 3_400_000);
        Path inventory = write("net.yaml", Samples.TRIANGLE, "traffic: {csv: t.csv}\n", 1);
        assertLimit(Run.forked(TOO_SMALL, "validate", inventory), "more than 10000000 cells");
    }

    @Test
    void valuesAreCountedOverAllFilesBeforeATreeIsBuilt() throws IOException {
        for (String name : new String[] {"a", "b"}) {
            write(name + ".yaml", "x-" + name + ":\n", "- {a,b,c,d,e,f,g,h,i,j,k,l}\n", 401_000);
        }
        assertLimit(
                Run.forked(TOO_SMALL, "validate", folder), "b.yaml:1:1: error: the inventory has more than 20000000");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.gml|graph [ |a 1 |1000001|more than 1000000 values",
                "a.json|{\"nodes\": [|1,|1000001|more than 1000000 values",
                "a.xml|<graphml>|<a b='' c='' d=''/>|250001|more than 1000000 values",
                "a.gml|graph [ a |x|1000001|a value is longer than",
                "a.json|{\"a\": \"|x|1100000|absurdly long",
                "a.xml|<graphml a='|x|1100000|a tag, text or comment is longer than",
                "a.txt|NODES (|(|1000001|a line is longer than",
                "a.csv|Name|,|1100000|a row is longer than"
            })
    void eachParserStopsAtItsLimit(String name, String start, String unit, int times, String message)
            throws IOException {
        Path file = write(name, start + " ", unit + (unit.length() > 2 ? " " : ""), times);
        assertLimit(Run.lightloom("import", file, "--out", folder.resolve("out")), message);
    }

    private static void assertLimit(Run run, String message) {
        assertThat(run.err()).contains(message, "[limit]");
        assertThat(run.status()).isEqualTo(1);
    }

    private Path write(String name, String start, String unit, int times) throws IOException {
        Path file = folder.resolve(name);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(start);
            for (int i = 0; i < times; i++) {
                out.write(unit);
            }
        }
        return file;
    }
}
