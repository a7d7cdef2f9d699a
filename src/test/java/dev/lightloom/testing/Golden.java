package dev.lightloom.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Compares output with a committed file. With {@code -Dgolden.refresh} it rewrites the file instead. */
public final class Golden {
    public static final boolean REFRESH = System.getProperty("golden.refresh") != null;

    private Golden() {}

    public static void assertMatches(Path file, String actual) throws IOException {
        if (REFRESH) {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.writeString(file, actual);
        }
        assertThat(actual)
                .as("%s (refresh with: mvn test -Dgolden.refresh)", file)
                .isEqualTo(Files.readString(file));
    }
}
