package dev.lightloom.benchmark;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.planner.baselines.bypass.ProtectedPart;
import dev.lightloom.planner.baselines.bypass.TrafficPattern;
import dev.lightloom.planner.baselines.compare.BypassComparison;
import dev.lightloom.planner.baselines.compare.BypassComparison.Accounted;
import dev.lightloom.planner.baselines.compare.BypassComparison.Replayed;
import dev.lightloom.planner.protection.rsvp.RsvpNetworks;
import dev.lightloom.support.Figures;
import dev.lightloom.support.Keyword;
import dev.lightloom.support.Table;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Run;
import dev.lightloom.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The bypass schemes on three public networks with one link per fiber, and the time to plan germany50's full LSP mesh. */
public final class RsvpBenchmark {
    private static final List<String> NETWORKS = List.of("rsvp/cost239", "real/nobel-germany", "real/janos-us");
    private static final List<String> CYCLE_SCHEMES =
            List.of("hamiltonian", "area-division", "node-encircling", "frr-based");
    private static final String COMBINED = "design.failures=[fiber, lightpath, router]";

    private record Case(String network, String protection, BypassComparison comparison) {}

    private RsvpBenchmark() {}

    public static void main(String[] args) throws IOException {
        List<Case> published = new ArrayList<>();
        List<Case> patterns = new ArrayList<>();
        for (String path : NETWORKS) {
            String name = Path.of(path).getFileName().toString();
            String yaml = oneLinkPerFiber(yaml(path));
            published.add(new Case(
                    name, "link", RsvpNetworks.compare(inventory(yaml, "design.failures=[fiber, lightpath]"), null)));
            published.add(
                    new Case(name, "node", RsvpNetworks.compare(inventory(yaml, "design.failures=[router]"), null)));
            published.add(new Case(name, "combined", RsvpNetworks.compare(inventory(yaml, COMBINED), null)));
            RsvpNetworks.planned(inventory(yaml, COMBINED));
            for (TrafficPattern pattern : TrafficPattern.values()) {
                patterns.add(new Case(name, "combined", RsvpNetworks.compare(inventory(yaml, COMBINED), pattern)));
            }
        }
        List<Case> all = Stream.concat(published.stream(), patterns.stream()).toList();
        for (Table table : List.of(accounts(published), findings(all), replays(all), fullMesh())) {
            System.out.println(table.text());
        }
    }

    private static String yaml(String path) throws IOException {
        return Files.readString(Shared.path("networks/" + path + ".yaml")).replace("platform: frr", "platform: junos");
    }

    private static String oneLinkPerFiber(String yaml) {
        Inventory inventory = Inventories.parse(yaml);
        Function<String, String> router =
                site -> inventory.routersAt(site).get(0).name();
        return !inventory.links().isEmpty()
                ? yaml
                : yaml.replace("topology: optimize", "topology: fixed") + "links:\n"
                        + inventory.fibers().values().stream()
                                .map(fiber -> "  %s: {ends: [%s, %s], route: [%1$s]}\n"
                                        .formatted(
                                                fiber.name(),
                                                router.apply(fiber.ends().first()),
                                                router.apply(fiber.ends().second())))
                                .collect(Collectors.joining());
    }

    private static Inventory inventory(String yaml, String failures) {
        return RsvpNetworks.parse(yaml, failures, "design.priority_fraction=1", "design.restore_all=false");
    }

    private static Table accounts(List<Case> cases) {
        List<String> schemes =
                Stream.concat(Stream.of("pure-frr"), CYCLE_SCHEMES.stream()).toList();
        return new Table(
                "The paper's accounting: backup-to-working ratio / weighted hops / labels",
                Stream.concat(Stream.of("network", "protection"), schemes.stream())
                        .toList(),
                cases.stream()
                        .map(one -> Stream.concat(
                                        Stream.of(one.network(), one.protection()),
                                        schemes.stream()
                                                .map(scheme -> accounts(one)
                                                        .filter(row ->
                                                                row.scheme().equals(scheme))
                                                        .map(row -> Figures.rounded(row.backupToWorking(), 2) + " / "
                                                                + Figures.rounded(row.weightedHops(), 0) + " / "
                                                                + row.labelEntries())
                                                        .findFirst()
                                                        .orElse("no such cycle")))
                                .toList())
                        .toList());
    }

    private static Stream<Accounted> accounts(Case one) {
        return one.comparison().paper().stream().filter(row -> row.protection().equals(one.protection()));
    }

    /** Each network's own demands and the four patterns, under link, node and combined protection. */
    private static Table findings(List<Case> cases) {
        List<List<String>> rows = new ArrayList<>();
        for (String network : cases.stream().map(Case::network).distinct().toList()) {
            List<Case> own = cases.stream()
                    .filter(one ->
                            one.network().equals(network) && one.protection().equals("combined"))
                    .toList();
            for (String protection : Keyword.all(ProtectedPart.class)) {
                List<List<Accounted>> trials = own.stream()
                        .map(one -> accounts(new Case(network, protection, one.comparison()))
                                .toList())
                        .toList();
                rows.add(List.of(
                        network,
                        protection,
                        tally(trials, "pure-frr", Accounted::backupToWorking),
                        tally(trials, "pure-frr", Accounted::labelEntries),
                        tally(trials, "hamiltonian", Accounted::weightedHops)));
            }
        }
        return new Table(
                "The paper's findings, over the network's demands and the four patterns",
                List.of(
                        "network",
                        "protection",
                        "pure FRR needs the most capacity",
                        "pure FRR needs the most labels",
                        "the Hamiltonian has the longest detours"),
                rows);
    }

    /** In how many trials the scheme has the highest figure, and who else reaches it. */
    private static String tally(List<List<Accounted>> trials, String scheme, ToDoubleFunction<Accounted> figure) {
        List<List<String>> rivals = trials.stream()
                .map(trial -> {
                    double own = trial.stream()
                            .filter(row -> row.scheme().equals(scheme))
                            .mapToDouble(figure)
                            .findFirst()
                            .orElseThrow();
                    return trial.stream()
                            .filter(row -> !row.scheme().equals(scheme) && figure.applyAsDouble(row) >= own)
                            .map(Accounted::scheme)
                            .toList();
                })
                .toList();
        String names = rivals.stream().flatMap(List::stream).distinct().collect(Collectors.joining(", "));
        return rivals.stream().filter(List::isEmpty).count() + " of " + trials.size()
                + (names.isEmpty() ? "" : " (more: " + names + ")");
    }

    private static Table replays(List<Case> cases) {
        return new Table(
                "Spare capacity in Gb/s, with one bypass for each interface and merge point, replayed",
                List.of(
                        "network",
                        "protection",
                        "traffic",
                        "pure FRR",
                        "best p-cycles",
                        "direct",
                        "saving",
                        "LP bound",
                        "above bound",
                        "cost: p-cycles",
                        "cost: direct",
                        "mean hops"),
                cases.stream().map(RsvpBenchmark::replay).toList());
    }

    private static List<String> replay(Case one) {
        List<Replayed> rows = one.comparison().replayed();
        Replayed direct = rows.get(0);
        List<Replayed> cycles = rows.stream()
                .filter(row -> CYCLE_SCHEMES.contains(row.scheme()))
                .toList();
        Replayed best = Collections.min(cycles, Comparator.comparingDouble(Replayed::spareGbps));
        double bound = requireNonNull(one.comparison().spareBoundGbps());
        return List.of(
                one.network(),
                one.protection(),
                one.comparison().traffic(),
                Figures.rounded(rows.get(1).spareGbps(), 0),
                Figures.rounded(best.spareGbps(), 0) + " (" + best.scheme() + ")",
                Figures.rounded(direct.spareGbps(), 0),
                Figures.percent(1 - direct.spareGbps() / best.spareGbps()),
                Figures.rounded(bound, 0),
                Figures.percent(direct.spareGbps() / bound - 1),
                Figures.plain(cycles.stream().mapToDouble(Replayed::cost).min().orElseThrow()),
                Figures.plain(direct.cost()),
                Figures.rounded(direct.meanHops(), 1));
    }

    private static Table fullMesh() throws IOException {
        String yaml = withFullMesh(yaml("real/germany50").replace("protection: lfa", "protection: rsvp"));
        return new Table(
                "germany50 with a full LSP mesh: the whole generate command",
                List.of("topology", "failures", "links", "LSPs", "bypasses", "cost", "seconds"),
                List.of(
                        generate("fixed", oneLinkPerFiber(yaml), "[fiber, lightpath, router]"),
                        generate("optimized", yaml, "[fiber, srlg, lightpath]")));
    }

    /** Pairs without a published demand get 1 Gb/s. */
    private static String withFullMesh(String yaml) {
        Inventory inventory = Inventories.parse(yaml);
        Set<Ends> published = inventory.demands().stream()
                .map(demand -> new Ends(demand.from(), demand.to()))
                .collect(Collectors.toSet());
        Set<String> routers = inventory.routers().keySet();
        return yaml
                + routers.stream()
                        .flatMap(from -> routers.stream()
                                .filter(to -> !to.equals(from) && !published.contains(new Ends(from, to)))
                                .map(to -> "  - {from: " + from + ", to: " + to + ", gbps: 1}\n"))
                        .collect(Collectors.joining());
    }

    private static List<String> generate(String topology, String yaml, String failures) throws IOException {
        Path folder =
                Files.createTempDirectory(Files.createDirectories(Path.of("target", "benchmark", "rsvp")), topology);
        Path inventory = Files.writeString(folder.resolve("germany50.yaml"), yaml);
        Run run = Launcher.run(
                        "2g",
                        "generate",
                        inventory,
                        "--out",
                        folder.resolve("out"),
                        "--set",
                        "design.failures=" + failures)
                .succeeded();
        Plan plan = PlanFile.read(folder.resolve("out/plan.json"));
        return Stream.concat(
                        Stream.of(topology, failures),
                        Stream.of(
                                        plan.links().size(),
                                        plan.lsps().size(),
                                        plan.bypasses().size(),
                                        plan.cost(),
                                        run.seconds())
                                .map(figure -> Figures.rounded(figure.doubleValue(), 1)))
                .toList();
    }
}
