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
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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
    private static final List<String> RAISES = List.of(
            "from: boulder, to: lincoln, gbps: 100",
            "from: seattle, to: washington, gbps: 100",
            "from: houston, to: ann-arbor, gbps: 200",
            "from: palo-alto, to: princeton, gbps: 400",
            "from: ithaca, to: san-diego, gbps: 400");

    /** Runs, one for each inventory, that must end in a plan of this origin. They start from the output of {@code deployed}, if there is one. */
    private record Work(String name, List<Path> inventories, Optional<Path> deployed, String origin) {}

    private SpeedBenchmark() {}

    /** @param args optionally, {@code sizes}, or words of the works to compare */
    public static void main(String[] args) throws IOException, InterruptedException {
        Predicate<String> wanted = name -> args.length == 0 || Stream.of(args).anyMatch(name::contains);
        Files.createDirectories(FOLDER);
        Launcher.run("1g", "--version").succeeded();
        if (wanted.test("sizes")) {
            System.out.println(sizes().text());
        }
        if (!List.of(args).equals(List.of("sizes"))) {
            System.out.println(ratios(wanted).text());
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

    private static Table ratios(Predicate<String> wanted) throws IOException, InterruptedException {
        Files.createDirectories(RELEASED);
        Run.program("sh", "-c", "git archive " + FIRST_RELEASE + " | tar -x -C " + RELEASED)
                .succeeded();
        Run.program(OLD_LAUNCHER.get(0), "--version").succeeded();
        List<List<String>> rows = new ArrayList<>();
        for (Work work : works()) {
            if (wanted.test(work.name())) {
                rows.add(compare(work));
                System.err.println(rows.get(rows.size() - 1));
            }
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

    private static List<Work> works() throws IOException {
        Path nsfnet = RELEASED.resolve("inventories/nsfnet");
        List<Path> raised = new ArrayList<>();
        for (String demand : RAISES) {
            Path inventory = Files.createTempDirectory(FOLDER, "raised");
            copy(nsfnet, inventory);
            Files.writeString(inventory.resolve("raise.yaml"), "demands: [{" + demand + "}]\n");
            raised.add(inventory);
        }
        List<Work> works = new ArrayList<>(List.of(
                new Work(
                        "unchanged, 14 sites",
                        Collections.nCopies(RAISES.size(), nsfnet),
                        Optional.of(nsfnet),
                        "unchanged"),
                new Work("one demand raised", raised, Optional.of(nsfnet), "repaired"),
                new Work("unchanged, 500 routers", List.of(grid(500)), Optional.of(grid(500)), "unchanged")));
        for (String network : List.of("gravity/usnet-1", "gravity/usnet-2", "real/germany50")) {
            works.add(new Work(
                    "fresh " + Path.of(network).getFileName(),
                    List.of(Shared.path("networks/" + network + ".yaml")),
                    Optional.empty(),
                    "designed"));
        }
        return works;
    }

    /** The first release's own output where it has one, brought up to date. */
    private static Path outputOf(Path inventory) throws IOException, InterruptedException {
        Path out = Files.createTempDirectory(FOLDER, "deployed");
        Path released = RELEASED.resolve("generated").resolve(inventory.getFileName());
        if (Files.exists(released)) {
            copy(released, out);
        }
        generate(LAUNCHER, inventory, out, Files.exists(released) ? "unchanged" : "designed");
        return out;
    }

    /** The ways take turns, so that all meet the same load. The parallel share follows from two of them by Amdahl's law. */
    private static List<String> compare(Work work) throws IOException, InterruptedException {
        Map<List<String>, List<Metered>> runs = new HashMap<>();
        Optional<Path> deployed = work.deployed().isPresent()
                ? Optional.of(outputOf(work.deployed().get()))
                : Optional.empty();
        for (Path inventory : work.inventories()) {
            Set<String> manifests = new HashSet<>();
            for (List<String> way : List.of(OLD_LAUNCHER, LAUNCHER, JAR, ONE_CORE)) {
                Path out = Files.createTempDirectory(FOLDER, "out");
                deployed.ifPresent(folder -> copy(folder, out));
                boolean checks = work.origin().equals("unchanged");
                runs.computeIfAbsent(way, unused -> new ArrayList<>())
                        .add(generate(way, inventory, out, work.origin(), checks ? "--check" : "--force"));
                if (!way.equals(OLD_LAUNCHER)) {
                    manifests.add(Files.readString(out.resolve(Manifest.PATH)));
                }
            }
            assertThat(manifests).as("the same bytes on any number of cores").hasSize(1);
        }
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
