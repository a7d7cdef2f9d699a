package dev.lightloom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the shell blocks of the walk-through in an empty folder, with a real shell and git. */
class WalkthroughTest {
    private static final Pattern SHELL_BLOCK = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);

    @Test
    void everyCommandWorksAsPrinted(@TempDir Path folder) throws IOException {
        String commands = SHELL_BLOCK
                .matcher(Files.readString(Path.of("docs/walkthrough.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        String launcher = Run.javaCommand("1g").stream()
                .map(word -> "'" + word + "'")
                .collect(Collectors.joining(" ", "lightloom() { ", " \"$@\"; }\n"));
        ProcessBuilder shell = new ProcessBuilder("sh", "-ec", launcher + commands).directory(folder.toFile());
        for (String role : List.of("AUTHOR", "COMMITTER")) {
            shell.environment().put("GIT_" + role + "_NAME", "test");
            shell.environment().put("GIT_" + role + "_EMAIL", "test@example.com");
        }
        // Each command is a JVM of its own, too short-lived to gain from the optimizing compiler.
        shell.environment().put("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
        shell.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");

        Run run = Run.program(shell).succeeded();

        assertThat(run.out())
                .containsSubsequence(
                        "(plan designed)", "router isis", "the output is stale", "(plan repaired)", "is up to date");
        assertThat(folder.resolve("comment.md")).content().contains("boise");
        assertThat(folder.resolve("generated/example/report.html")).exists();
    }
}
