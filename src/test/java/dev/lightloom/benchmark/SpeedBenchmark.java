package dev.lightloom.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.render.output.Manifest;
import dev.lightloom.support.Figures;
import dev.lightloom.support.Table;
import dev.lightloom.testing.Backbones;
import dev.lightloom.testing.Run;
import dev.lightloom.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Whole {@code generate} runs against the first release and the bare jar, on one core and on all, and as networks grow. It needs Linux and git. */
public final class SpeedBenchmark {
    private static final String FIRST_RELEASE = "6918765";
    private static final Path FOLDER = Path.of("target", "benchmark", "speed");
    private static final Path RELEASED = FOLDER.resolve("released");
    private static final String HEAP = "-Xmx2g";
    private static final List<String> LAUNCHER = List.of("./lightloom");
    private static final List<String> OLD_LAUNCHER =
            List.of(RELEASED.resolve("lightloom").toString());
    private static final List<String> JAR = List.of("java", HEAP, "-jar", "target/launcher/lightloom.jar");
    private static final List<String> ONE_CORE = List.of("taskset", "-c", "0", "./lightloom");
    private static final int MANY_CORES = 16;

    /** A run from a deployed folder, or from none, which must end in a plan of this origin. */
    private record Work(String name, Path inventory, Optional<Path> deployed, String origin, int rounds) {}

    private SpeedBenchmark() {}

    /** @param args optionally, the parts to run: {@code sizes} and {@code ratios} */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> parts = args.length == 0 ? List.of("sizes", "ratios") : List.of(args);
        Files.createDirectories(FOLDER);
        Launcher.run("1g", "--version").succeeded();
        if (parts.contains("sizes")) {
            System.out.println(sizes().text());
        }
        if (parts.contains("ratios")) {
            System.out.println(ratios().text());
        }
    }

    private static Table sizes() throws IOException, InterruptedException {
        List<List<String>> rows = new ArrayList<>();
        for (int routers : new int[] {50, 500, 1000}) {
            Path inventory = grid(routers);
            Path out = Files.createTempDirectory(FOLDER, "out");
            Metered fresh = generate(LAUNCHER, inventory, out, "designed");
            Metered again = generate(LAUNCHER, inventory, out, "unchanged", "--check");
            rows.add(List.of(
                    Integer.toString(routers),
                    fresh.time(),
                    Long.toString(fresh.peakMb()),
                    again.time(),
                    Long.toString(again.peakMb())));
            System.err.println(rows.get(rows.size() - 1));
        }
        return new Table(
                "Fixed links, best effort and gravity traffic, in a 2 GB heap",
                List.of("routers", "first run (s)", "peak (MB)", "unchanged (s)", "peak (MB)"),
                rows);
    }

    private static Path grid(int routers) throws IOException {
        return Files.writeString(
                FOLDER.resolve(routers + ".yaml"),
                Backbones.yaml(routers).replace("design: {", "design: {effort: quick, "));
    }

    private static Table ratios() throws IOException, InterruptedException {
        Files.createDirectories(RELEASED);
        Run.program("sh", "-c", "git archive " + FIRST_RELEASE + " | tar -x -C " + RELEASED)
                .succeeded();
        Run.program(OLD_LAUNCHER.get(0), "--version").succeeded();
        List<List<String>> rows = new ArrayList<>();
        for (Work work : works()) {
            rows.add(compare(work));
            System.err.println(rows.get(rows.size() - 1));
        }
        return new Table(
                "Seconds, against " + FIRST_RELEASE,
                List.of(
                        "work",
                        "then",
                        "cost",
                        "now",
                        "cost",
                        "ratio",
                        "java -jar",
                        "one core",
                        "parallel",
                        MANY_CORES + " cores, estimated"),
                rows);
    }

    private static List<Work> works() throws IOException, InterruptedException {
        Path nsfnet = RELEASED.resolve("inventories/nsfnet");
        Path raised = Files.createTempDirectory(FOLDER, "raised");
        copy(nsfnet, raised);
        Files.writeString(
                raised.resolve("traffic.yaml"),
                Files.readString(nsfnet.resolve("traffic.yaml"))
                        .replace("from: boulder, to: lincoln, gbps: 6}", "from: boulder, to: lincoln, gbps: 106}"));
        Path small = Files.createTempDirectory(FOLDER, "deployed");
        copy(RELEASED.resolve("generated/nsfnet"), small);
        generate(LAUNCHER, nsfnet, small, "unchanged");
        Path large = Files.createTempDirectory(FOLDER, "deployed");
        generate(LAUNCHER, grid(500), large, "designed");
        List<Work> works = new ArrayList<>(List.of(
                new Work("unchanged, 14 sites", nsfnet, Optional.of(small), "unchanged", 5),
                new Work("one demand raised", raised, Optional.of(small), "repaired", 5),
                new Work("unchanged, 500 routers", grid(500), Optional.of(large), "unchanged", 1)));
        for (String network : List.of("gravity/usnet-1", "gravity/usnet-2", "real/germany50")) {
            works.add(new Work(
                    "fresh " + Path.of(network).getFileName(),
                    Shared.path("networks/" + network + ".yaml"),
                    Optional.empty(),
                    "designed",
                    1));
        }
        return works;
    }

    /** The ways take turns, so that all meet the same load. The parallel share follows from two of them by Amdahl's law. */
    private static List<String> compare(Work work) throws IOException, InterruptedException {
        Map<List<String>, List<Metered>> runs = new HashMap<>();
        Set<String> manifests = new HashSet<>();
        for (int round = 0; round < work.rounds(); round++) {
            for (List<String> way : List.of(OLD_LAUNCHER, LAUNCHER, JAR, ONE_CORE)) {
                Path out = Files.createTempDirectory(FOLDER, "out");
                work.deployed().ifPresent(deployed -> copy(deployed, out));
                boolean checks = work.origin().equals("unchanged");
                runs.computeIfAbsent(way, unused -> new ArrayList<>())
                        .add(generate(way, work.inventory(), out, work.origin(), checks ? "--check" : "--force"));
                if (!way.equals(OLD_LAUNCHER)) {
                    manifests.add(Files.readString(out.resolve(Manifest.PATH)));
                }
            }
        }
        assertThat(manifests).as("the same bytes on any number of cores").hasSize(1);
        Metered then = Metered.median(runs.get(OLD_LAUNCHER));
        Metered now = Metered.median(runs.get(LAUNCHER));
        Metered alone = Metered.median(runs.get(ONE_CORE));
        double parallel = Math.min(
                1,
                (1 - now.seconds() / alone.seconds())
                        / (1 - 1.0 / Runtime.getRuntime().availableProcessors()));
        return List.of(
                work.name(),
                then.time(),
                then.cost(),
                now.time(),
                now.cost(),
                Figures.rounded(now.seconds() / then.seconds(), 2),
                Metered.median(runs.get(JAR)).time(),
                alone.time(),
                Figures.percent(parallel),
                Figures.rounded(alone.seconds() * (1 - parallel + parallel / MANY_CORES), 1));
    }

    private static Metered generate(List<String> way, Path inventory, Path out, String origin, String... flags)
            throws IOException, InterruptedException {
        Metered run = Metered.run(
                HEAP,
                Stream.of(way, List.of("generate", inventory.toString(), "--out", out.toString()), List.of(flags))
                        .flatMap(List::stream)
                        .toList());
        assertThat(run.out()).contains("(plan " + origin + ")");
        return run;
    }

    private static void copy(Path from, Path into) {
        Run.program("cp", "-R", from + "/.", into).succeeded();
    }
}
