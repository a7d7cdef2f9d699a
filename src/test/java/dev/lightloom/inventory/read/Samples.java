package dev.lightloom.inventory.read;

import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Diagnostic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The sample inventories of these tests. */
public final class Samples {
    public static final Path FOLDER = Path.of("src/test/resources/inventory");
    public static final String TRIANGLE = text("triangle.yaml");

    private Samples() {}

    public static String text(String file) {
        try {
            return Files.readString(FOLDER.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The triangle, with more YAML as a document of its own. */
    public static String triangleWith(String yaml) {
        return TRIANGLE + "---\n" + yaml;
    }

    public static List<Code> codes(Reading reading) {
        return reading.diagnostics().list().stream().map(Diagnostic::code).toList();
    }
}
