package dev.lightloom.render.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lightloom.plan.PlanFile;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
    static final Map<String, String> FIRST =
            Map.of("plan.json", plan(1), "configs/a.cfg", "a\n", "configs/b.cfg", "b\n", "configs/c.cfg", "c\n");
    static final Map<String, String> SECOND =
            Map.of("plan.json", plan(2), "configs/a.cfg", "a\n", "configs/b.cfg", "B\n", "configs/b2.cfg", "new\n");

    @TempDir
    Path parent;

    private Path out;

    @BeforeEach
    void chooseAFolderThatDoesNotExist() {
        out = parent.resolve("generated/net");
    }

    @Test
    void writesOnlyWhatChangedAndRemovesOnlyItsOwn() throws IOException {
        write(FIRST);
        Files.writeString(out.resolve("configs/notes.txt"), "mine");
        Files.setLastModifiedTime(out.resolve("configs/a.cfg"), FileTime.fromMillis(0));

        assertThat(write(SECOND))
                .map(FileChange::describe)
                .containsExactly(
                        ".lightloom/manifest: out of date",
                        "configs/b.cfg: out of date",
                        "configs/b2.cfg: missing",
                        "configs/c.cfg: no longer generated",
                        "plan.json: out of date");
        assertThat(contents())
                .containsAllEntriesOf(SECOND)
                .containsKeys("configs/notes.txt", Manifest.PATH)
                .hasSize(6);
        assertThat(Files.getLastModifiedTime(out.resolve("configs/a.cfg")).toMillis())
                .isZero();
        assertThat(out.resolve(FolderLock.SCRATCH)).doesNotExist();
        assertThat(write(SECOND)).isEmpty();
    }

    @Test
    void aCheckOrAFailedFirstRunLeavesNoFolder() {
        assertThat(OutputFolder.inspect(out).stale(FIRST)).hasSize(5);
        try (OutputFolder folder = OutputFolder.open(out)) {
            assertThat(folder.previousPlan()).isEmpty();
        }
        assertThat(parent).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "a.cfg, edited by hand",
        "c.cfg, 'edited by hand, and no longer generated'",
        "b2.cfg, 'differs, and is not listed'"
    })
    void keepsAPersonsWorkUnlessForced(String name, String reason) throws IOException {
        write(FIRST);
        Files.writeString(out.resolve("configs/" + name), "mine");
        Map<String, String> before = contents();

        assertThatThrownBy(() -> write(SECOND))
                .isInstanceOf(FindingException.class)
                .hasMessageContaining(name + ": " + reason);
        assertThat(contents()).isEqualTo(before);
        try (OutputFolder folder = OutputFolder.open(out)) {
            folder.write(SECOND, true);
        }
        assertThat(contents()).containsAllEntriesOf(SECOND).hasSize(5);
    }

    @Test
    void aCloneWithCrlfIsNeitherStaleNorEdited() throws IOException {
        write(FIRST);
        for (Map.Entry<String, String> file : contents().entrySet()) {
            Files.writeString(out.resolve(file.getKey()), file.getValue().replace("\n", "\r\n"));
        }
        assertThat(OutputFolder.inspect(out).stale(FIRST)).isEmpty();
        assertThat(write(SECOND)).hasSize(5);
    }

    @Test
    void adoptsAPlanThatStandsAlone() throws IOException {
        Files.createDirectories(out);
        Files.writeString(out.resolve("plan.json"), "{\"format\": 1, \"cost\": 7, \"links\": []}");

        assertThat(OutputFolder.inspect(out).previousPlan().orElseThrow().cost())
                .isEqualTo(7);
        write(FIRST);
        assertThat(contents()).containsAllEntriesOf(FIRST);
    }

    @Test
    void anEditedPlanIsAcceptedOnlyIfTheEditSurvives() throws IOException {
        write(FIRST);
        String edited = "{\"format\": 1, \"cost\": 2, \"links\": []}";
        Files.writeString(out.resolve("plan.json"), edited);

        assertThatThrownBy(() -> write(FIRST)).hasMessageContaining("plan.json: edited by hand");
        write(SECOND);
        assertThat(contents()).containsEntry("plan.json", edited);
        assertThat(write(FIRST)).isNotEmpty();
    }

    @Test
    void aDamagedPlanIsNotReplacedEvenByForce() throws IOException {
        write(FIRST);
        Files.writeString(out.resolve("plan.json"), "<<<<<<< HEAD\n");
        try (OutputFolder folder = OutputFolder.open(out)) {
            assertThatThrownBy(folder::previousPlan).hasMessageContaining("merge-conflict");
            assertThatThrownBy(() -> folder.write(SECOND, true)).hasMessageContaining("merge-conflict");
        }
    }

    @Test
    void aPlanThatChangesDuringTheRunStopsIt() throws IOException {
        try (OutputFolder folder = OutputFolder.open(out)) {
            Files.writeString(out.resolve("plan.json"), plan(9));
            assertThatThrownBy(() -> folder.write(FIRST, true)).hasMessageContaining("changed during the run");
        }
    }

    @Test
    void aDeletedManifestComesBackWhenNothingElseDiffers() throws IOException {
        write(FIRST);
        Files.delete(out.resolve(Manifest.PATH));

        assertThatThrownBy(() -> write(SECOND)).hasMessageContaining("configs/b.cfg: differs");
        assertThat(write(FIRST)).map(FileChange::path).containsExactly(Manifest.PATH);
    }

    @Test
    void aManifestInConflictVouchesForBothSides() throws IOException {
        write(FIRST);
        Files.writeString(
                out.resolve(Manifest.PATH),
                "<<<<<<< HEAD\n" + Manifest.text(new TreeMap<>(FIRST)) + "=======\n"
                        + Manifest.text(new TreeMap<>(SECOND)) + ">>>>>>> other\n");
        Files.writeString(out.resolve("configs/b.cfg"), "B\n");

        assertThat(write(FIRST)).map(FileChange::path).containsExactly(Manifest.PATH, "configs/b.cfg");
    }

    @Test
    void neverLeavesTheFolder() throws IOException {
        Path outside = Files.writeString(parent.resolve("a.cfg"), "a\n");
        Files.createDirectories(out.resolve(".lightloom"));
        Files.writeString(out.resolve(Manifest.PATH), Manifest.digest("a\n") + "  ../../a.cfg\n");
        write(Map.of());
        assertThatThrownBy(() -> write(Map.of("../x", ""))).isInstanceOf(UsageException.class);

        Files.createSymbolicLink(out.resolve("configs"), parent);
        assertThatThrownBy(() -> write(FIRST))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("symbolic link");
        assertThat(outside).hasContent("a");
        assertThat(parent.resolve("b.cfg")).doesNotExist();
    }

    @Test
    void aSecondRunInThisProcessIsTurnedAway() {
        try (OutputFolder first = OutputFolder.open(out)) {
            assertThatThrownBy(() -> write(SECOND)).hasMessageContaining("another Lightloom run");
            assertThat(first.write(FIRST, false)).hasSize(5);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aFailureAfterAnyFilePutsTheOldOutputBack(int files) throws IOException {
        write(FIRST);
        Map<String, String> before = contents();
        int[] left = {files};
        try (OutputFolder folder = OutputFolder.open(out)) {
            assertThatThrownBy(() -> folder.write(SECOND, false, () -> {
                        if (--left[0] == 0) {
                            throw new IllegalStateException("disk full");
                        }
                    }))
                    .hasMessage("disk full");
        }
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aRunThatIsKilledWhileItWritesIsUndoneByTheNext() throws IOException, InterruptedException {
        write(FIRST);
        Map<String, String> before = contents();
        Process run = StalledRun.start(out, 4);
        try {
            assertThatThrownBy(() -> write(FIRST)).hasMessageContaining("another Lightloom run");
        } finally {
            run.destroyForcibly().waitFor();
        }

        assertThat(contents()).containsEntry("configs/b.cfg", "B\n").containsEntry("plan.json", plan(1));
        assertThatThrownBy(() -> OutputFolder.inspect(out)).hasMessageContaining("run generate to recover");
        OutputFolder.open(out).close();
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aRunThatIsAskedToStopFinishesItsWrite() throws IOException, InterruptedException {
        write(FIRST);
        Process run = StalledRun.start(out, 2);
        run.toHandle().destroy();
        boolean ended = run.waitFor(300, TimeUnit.MILLISECONDS);
        run.getOutputStream().close();
        run.waitFor();

        assertThat(ended).isFalse();
        assertThat(contents()).containsAllEntriesOf(SECOND).hasSize(5);
    }

    private static String plan(int cost) {
        return PlanFile.text(PlanFile.parse("{\"format\": 1, \"cost\": " + cost + ", \"links\": []}", "plan"));
    }

    private List<FileChange> write(Map<String, String> files) {
        try (OutputFolder folder = OutputFolder.open(out)) {
            return folder.write(files, false);
        }
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(out.relativize(file).toString(), Files.readString(file));
            }
        }
        return contents;
    }
}
