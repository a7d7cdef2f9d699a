package dev.lightloom.benchmark;

import dev.lightloom.testing.Run;
import java.util.Arrays;
import java.util.stream.Stream;

/** Runs Lightloom as a user does, so that a benchmark times the whole process. */
final class Launcher {
    static {
        // The first run may have to build.
        Run.program("./lightloom", "--version").succeeded();
    }

    private Launcher() {}

    /** {@code heap} is as for -Xmx, such as {@code 2g}. */
    static Run run(String heap, Object... args) {
        ProcessBuilder command = new ProcessBuilder(
                Stream.concat(Stream.of("./lightloom"), Arrays.stream(args).map(String::valueOf))
                        .toList());
        command.environment().put("JAVA_OPTS", "-Xmx" + heap);
        return Run.program(command);
    }
}
