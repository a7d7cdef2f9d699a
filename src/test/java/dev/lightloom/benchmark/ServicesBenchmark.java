package dev.lightloom.benchmark;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ProvisioningSettings.Policy;
import dev.lightloom.simulation.Experiment;
import dev.lightloom.simulation.Measurement;
import dev.lightloom.simulation.Results;
import dev.lightloom.simulation.Simulator;
import dev.lightloom.support.Figures;
import dev.lightloom.support.Keyword;
import dev.lightloom.support.Progress;
import dev.lightloom.support.Table;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Run;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The orderings that the two provisioning papers report, and the time that the first paper's run takes. */
public final class ServicesBenchmark {
    private static final Path EXAMPLE = Path.of("inventories/nsfnet-services");
    private static final List<Policy> FIRST_PAPER =
            List.of(Policy.MDLC_PSP, Policy.MDLC, Policy.PHYSICAL_HOP, Policy.IP_HOP);
    private static final List<Policy> SECOND_PAPER = List.of(Policy.PASFF, Policy.P1P, Policy.P2P);
    private static final int REQUESTS = 100_000;
    private static final int RUNS = 10;

    private ServicesBenchmark() {}

    public static void main(String[] args) {
        Results first = simulate(Inventories.read(EXAMPLE), FIRST_PAPER, List.of(2.0, 4.0, 6.0, 8.0), List.of());
        print(blocking(
                "Blocking in the first paper's set-up; it reports the order of the columns",
                first,
                FIRST_PAPER,
                ServicesBenchmark::isRising));
        Results roomy =
                simulate(Inventories.read(EXAMPLE, "simulation.wavelengths=64"), FIRST_PAPER, List.of(2.0), List.of());
        print(blocking(
                "The same with 64 wavelengths, so that capacity blocks nothing",
                roomy,
                FIRST_PAPER,
                ServicesBenchmark::isRising));
        System.out.println("""
                What is left are traps: working paths whose fibers leave no disjoint backup. The least congested route winds more than
                the shortest, so MDLC meets more of them, and at light loads that outweighs the capacity that it saves.
                """);
        print(restorability(first));

        Results second = simulate(secondPaper(), SECOND_PAPER, List.of(5.0, 10.0, 20.0), List.of(3, 4, 5, 10));
        print(blocking(
                "Blocking in the second paper's set-up (2 hops; it states no load); it reports pasff lowest",
                second,
                SECOND_PAPER,
                ServicesBenchmark::isFirstLowest));
        System.out.println("""
                Links here are two-way, and the paper's are one-way with a port in each direction. With 3 ports and 2 hops a router
                reaches at most 3 + 3 x 2 = 9 of the 13 others, so once the ports are taken every policy blocks at least 4/13 = 30.8%.
                With 4 ports that floor is gone.
                """);
        print(new Results(
                        second.inventory(),
                        REQUESTS,
                        RUNS,
                        1,
                        null,
                        second.points().stream()
                                .filter(point -> point.load() == 10)
                                .toList(),
                        List.of())
                .table());
        print(speed());
    }

    /** Wavelengths of 10 Gb/s and fully protected requests of 500 Mb/s. */
    private static Inventory secondPaper() {
        return Inventories.read(
                EXAMPLE,
                "simulation.wavelength_units=20",
                "simulation.max_units=1",
                "simulation.classes=[{share: 1, unprotected_fibers: 0}]",
                "provisioning.max_hops=2");
    }

    private static Results simulate(
            Inventory inventory, List<Policy> policies, List<Double> loads, List<Integer> ports) {
        return Simulator.run(
                inventory, new Experiment(policies, loads, ports, REQUESTS, RUNS, null, 1), Progress.SILENT);
    }

    private static Table blocking(
            String title, Results results, List<Policy> policies, Function<List<Measurement>, String> verdict) {
        Map<List<String>, List<Measurement>> rows = results.points().stream()
                .collect(Collectors.groupingBy(
                        point -> List.of(Figures.plain(point.load()), Objects.toString(point.ports(), "no limit")),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return new Table(
                title,
                join(List.of("Erlangs per node", "Ports"), policies.stream().map(Keyword::of), "As reported"),
                rows.entrySet().stream()
                        .map(row -> join(
                                row.getKey(),
                                row.getValue().stream().map(point -> percent(point.blocking(), point.blockingCi95())),
                                verdict.apply(row.getValue())))
                        .toList());
    }

    private static String isRising(List<Measurement> points) {
        return verdict(IntStream.range(1, points.size())
                .mapToObj(at -> List.of(points.get(at - 1), points.get(at)))
                .toList());
    }

    private static String isFirstLowest(List<Measurement> points) {
        return verdict(points.stream()
                .skip(1)
                .map(point -> List.of(points.get(0), point))
                .toList());
    }

    /** Whether the first of each pair blocks less, and whether their confidence intervals are apart. */
    private static String verdict(List<List<Measurement>> pairs) {
        if (pairs.stream()
                .anyMatch(pair -> pair.get(0).blocking() >= pair.get(1).blocking())) {
            return "no";
        }
        boolean apart = pairs.stream()
                .allMatch(pair -> pair.get(1).blocking() - pair.get(0).blocking()
                        > pair.stream()
                                .mapToDouble(point -> requireNonNull(point.blockingCi95()))
                                .sum());
        return apart ? "yes" : "yes, but intervals overlap";
    }

    private static Table restorability(Results results) {
        List<Measurement> points = results.points().stream()
                .filter(point -> point.policy() == Policy.MDLC_PSP)
                .toList();
        return new Table(
                "Restorability under mdlc-psp",
                join(
                        List.of("Erlangs per node"),
                        points.get(0).restorability().stream()
                                .map(each -> "Grade " + Figures.rounded(100 * each.grade(), 2) + "%"),
                        "Grades kept"),
                points.stream()
                        .map(point -> join(
                                List.of(Figures.plain(point.load())),
                                point.restorability().stream()
                                        .map(each -> percent(each.achieved(), each.achievedCi95())),
                                point.restorability().stream()
                                                .allMatch(each -> requireNonNull(each.achieved()) >= each.grade())
                                        ? "yes"
                                        : "no"))
                        .toList());
    }

    private static Table speed() {
        Run run = Launcher.run(
                        "1g",
                        "simulate",
                        EXAMPLE,
                        "--policy",
                        "mdlc-psp",
                        "--load",
                        8,
                        "--requests",
                        1_400_000,
                        "--seed",
                        1)
                .succeeded();
        return new Table(
                "The first paper's run: mdlc-psp at 8 Erlangs, as a command",
                List.of("Requests", "Cores", "Seconds", "Target"),
                List.of(List.of(
                        "1400000 and the warm-up",
                        Integer.toString(Runtime.getRuntime().availableProcessors()),
                        Figures.rounded(run.seconds(), 1),
                        "under 60")));
    }

    private static String percent(@Nullable Double mean, @Nullable Double ci95) {
        return Figures.rounded(100 * requireNonNull(mean), 2) + " ± " + Figures.rounded(100 * requireNonNull(ci95), 2)
                + "%";
    }

    private static List<String> join(List<String> first, Stream<String> middle, String last) {
        return Stream.of(first.stream(), middle, Stream.of(last))
                .flatMap(Function.identity())
                .toList();
    }

    private static void print(Table table) {
        System.out.println(table.text());
    }
}
