package dev.lightloom.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.support.Figures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A finished process with its time and the most memory that it held, as Linux reports that. */
record Metered(String out, double seconds, long peakMb) {
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s+(\\d+) kB");
    private static final int POLL_MS = 20;

    /** The command must become the JVM, as the launcher and {@code taskset} do. A finding is no failure. */
    static Metered run(String javaOptions, List<String> command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("lightloom", ".out");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(out.toFile());
        builder.environment().put("JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        Process process = builder.start();
        long peakKb = 0;
        while (!process.waitFor(POLL_MS, TimeUnit.MILLISECONDS)) {
            peakKb = Math.max(peakKb, peakKb(process));
        }
        Metered metered = new Metered(Files.readString(out), (System.nanoTime() - start) / 1e9, peakKb / 1024);
        Files.delete(out);
        assertThat(process.exitValue()).as(metered.out()).isLessThan(2);
        return metered;
    }

    private static long peakKb(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
            return peak.find() ? Long.parseLong(peak.group(1)) : 0;
        } catch (IOException ended) {
            return 0;
        }
    }

    static Metered median(List<Metered> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Metered::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    String time() {
        return Figures.rounded(seconds, seconds < 10 ? 2 : 1);
    }

    String cost() {
        return out.replaceFirst("(?s).*?, cost ([0-9.]+) .*", "$1");
    }
}
