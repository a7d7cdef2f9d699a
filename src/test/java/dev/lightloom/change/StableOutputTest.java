package dev.lightloom.change;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same stability through the command line, down to the bytes of the output folder. */
class StableOutputTest {
    @TempDir
    Path scratch;

    @Test
    void anEditRewritesOnlyWhatItChangesAndARearrangementNothing() throws IOException {
        Edits edits = new Edits(1, 4);
        Path inventory = scratch.resolve("network.yaml");
        Path out = scratch.resolve("out");
        Run.lightloom("generate", Files.writeString(inventory, edits.yaml()), "--out", out)
                .succeeded();
        for (int i = 0; i < 3; i++) {
            Output before = Output.read(out);
            Edits.Kind kind = edits.next();
            Run.lightloom("generate", Files.writeString(inventory, edits.yaml()), "--out", out)
                    .succeeded();
            Output after = Output.read(out);

            assertThat(Disruption.between(before.plan(), after.plan()).renumbered())
                    .as("%s", kind)
                    .isEmpty();
            try (Stream<Path> configs = Files.list(out.resolve("configs"))) {
                assertThat(configs.map(file -> file.getFileName().toString()))
                        .containsExactlyInAnyOrderElementsOf(after.configs().keySet());
            }
            if (kind == Edits.Kind.LOWER_DEMAND) {
                assertThat(after.configs()).isEqualTo(before.configs());
            }
            // The manifest has a digest of every file, so this is byte for byte.
            Run.lightloom("generate", split(edits, scratch.resolve("split-" + i)), "--out", out, "--check")
                    .succeeded();
        }
    }

    private static Path split(Edits edits, Path folder) throws IOException {
        List<String> sections = edits.shuffledSections();
        Files.createDirectory(folder);
        for (int i = 0; i < sections.size(); i++) {
            Files.writeString(folder.resolve(i + ".yaml"), sections.get(i));
        }
        return folder;
    }
}
