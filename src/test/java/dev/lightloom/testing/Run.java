package dev.lightloom.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The outcome of a command: Lightloom in this JVM or in its own, or another program. */
public record Run(int status, String out, String err, Duration elapsed) {
    private static final int PATIENCE_MINUTES = 20;

    /** Runs Lightloom in this JVM. Arguments are converted with {@code toString}. */
    public static Run lightloom(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        long start = System.nanoTime();
        int status =
                Main.run(new PrintWriter(out), new PrintWriter(err), words(args).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString(), Duration.ofNanos(System.nanoTime() - start));
    }

    /** Runs Lightloom in a JVM of its own with the given heap, such as {@code 2g}, as benchmarks do. */
    public static Run forked(String heap, Object... args) {
        return program(Stream.concat(javaCommand(heap).stream(), words(args)).toArray());
    }

    /** The command that starts Lightloom from the classes under test. */
    public static List<String> javaCommand(String heap) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:+UseParallelGC",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
    }

    /** Runs any program. One that is not installed is an error, never a skipped test. */
    public static Run program(Object... command) {
        return program(new ProcessBuilder(words(command).toList()));
    }

    public static Run program(ProcessBuilder builder) {
        try {
            Path out = Files.createTempFile("lightloom", ".out");
            Path err = Files.createTempFile("lightloom", ".err");
            try {
                long start = System.nanoTime();
                Process process = builder.redirectOutput(out.toFile())
                        .redirectError(err.toFile())
                        .start();
                process.getOutputStream().close();
                if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                    process.destroyForcibly();
                    throw new AssertionError(builder.command() + " did not finish");
                }
                Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
                return new Run(process.exitValue(), Files.readString(out), Files.readString(err), elapsed);
            } finally {
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("cannot run " + builder.command(), e);
        }
    }

    /** This run, if it exited with 0. */
    public Run succeeded() {
        assertThat(status).as("exit status, after%n%s%s", out, err).isZero();
        return this;
    }

    public double seconds() {
        return elapsed.toMillis() / 1000.0;
    }

    private static Stream<String> words(Object... args) {
        return Arrays.stream(args).map(String::valueOf);
    }
}
