package dev.lightloom.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.planner.Planner;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.weights.Graphs;
import dev.lightloom.planner.weights.coverage.Coverage;
import dev.lightloom.planner.weights.coverage.PairCounts;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.Renderer;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Coverage on public networks, and on real FRR routers. */
class WeightsIT {
    private static Path network(String name) {
        return Shared.path("networks/weights/" + name + ".yaml");
    }

    @ParameterizedTest
    @CsvSource({
        "abilene, 74",
        "as1221, 35",
        "as1239, 781",
        "as1755, 272",
        "as3257, 664",
        "as3967, 363",
        "as6461, 250",
        "germany50, 1962",
        "internetmci, 300",
        "deltacom, 6868"
    })
    void equalWeightsCoverTheKnownNumberOfPairs(String name, int pairs) {
        assertThat(PairCounts.of(Evaluator.of(Graphs.layout(Inventories.read(network(name))))
                                .orElseThrow())
                        .linkProtecting())
                .isEqualTo(pairs);
    }

    @ParameterizedTest
    @CsvSource({"abilene, 89", "as1221, 35", "as6461, 272", "moebius18, 306"})
    void theOutsideCheckerCountsTheBestKnownCoverage(String name, int target, @TempDir Path folder) throws IOException {
        Inventory inventory = Inventories.read(network(name));
        Plan plan = new Planner(inventory, Progress.SILENT).design();

        Path file = Files.writeString(folder.resolve(PlanFile.NAME), PlanFile.text(plan));

        assertThat(Shared.checkPlan(network(name), file).path("covered_pairs").asInt())
                .isGreaterThanOrEqualTo(target)
                .isEqualTo(Coverage.of(inventory, Draft.of(plan), 0)
                        .linkProtecting()
                        .pairs());
    }

    @Test
    void frrRoutersProtectExactlyThePredictedPairs() throws IOException {
        Path file = network("abilene");
        Inventory inventory = Inventories.read(file, FrrLab.allFrr(file, "design.effort=quick"));
        Plan plan = new Planner(inventory, Progress.SILENT).design();
        Coverage predicted = Coverage.of(inventory, Draft.of(plan), 0);
        assertThat(predicted.underCuts().pairs())
                .isGreaterThan(Coverage.ofListedLinks(inventory, 0).underCuts().pairs());

        try (FrrLab lab = FrrLab.start(plan, Renderer.render(inventory, plan, Platforms.builtIn()), "isisd")) {
            FrrLab.eventually(() -> assertThat(
                            plan.routers().stream().flatMap(router -> unprotected(lab, plan, router.name())))
                    .containsExactlyInAnyOrderElementsOf(predicted.unprotected().stream()
                            .map(pair -> List.of(pair.router(), pair.destination()))
                            .toList()));
        }
    }

    /** The pairs for which the router reports one next hop and no backup. */
    private static Stream<List<String>> unprotected(FrrLab lab, Plan plan, String router) {
        Map<String, FrrLab.NextHops> routes = lab.routes(router);
        return plan.routers().stream()
                .filter(other -> !other.name().equals(router))
                .filter(other -> {
                    FrrLab.NextHops hops = routes.get(other.loopback().toString());
                    assertThat(hops)
                            .as("the route from %s to %s", router, other.name())
                            .isNotNull();
                    return hops.primary().size() + hops.backup().size() < 2;
                })
                .map(other -> List.of(router, other.name()));
    }
}
