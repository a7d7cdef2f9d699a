package dev.lightloom.render.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.testing.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A process that stops in the middle of a write, says so, and goes on when its standard input is closed. */
final class StalledRun {
    private StalledRun() {}

    /** Takes the folder, and the number of files to replace first. */
    public static void main(String[] args) {
        int[] left = {Integer.parseInt(args[1])};
        try (OutputFolder folder = OutputFolder.open(Path.of(args[0]))) {
            folder.write(OutputFolderTest.SECOND, false, () -> {
                if (--left[0] == 0) {
                    stall();
                }
            });
        }
    }

    private static void stall() {
        System.out.println("stalled");
        try {
            System.in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns once the run has stalled. */
    static Process start(Path folder, int afterFiles) throws IOException {
        List<String> command = new ArrayList<>(Run.javaCommand("64m"));
        command.set(command.size() - 1, StalledRun.class.getName());
        command.addAll(List.of(folder.toString(), Integer.toString(afterFiles)));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertThat(process.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("stalled");
        return process;
    }
}
