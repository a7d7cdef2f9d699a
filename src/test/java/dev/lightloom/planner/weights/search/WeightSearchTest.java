package dev.lightloom.planner.weights.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lightloom.planner.baselines.weights.CoverageIlp;
import dev.lightloom.planner.baselines.weights.PaperAnnealing;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.weights.Graphs;
import dev.lightloom.planner.weights.WeightMethod;
import dev.lightloom.planner.weights.coverage.PairCounts;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Inventories;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeightSearchTest {
    private static int covered(Layout layout, int[] weights) {
        Layout weighted = layout.copy(layout.slotsInUse());
        weighted.links().forEach(link -> weighted.setWeight(link, weights[link]));
        return PairCounts.of(Evaluator.of(weighted).orElseThrow()).linkProtecting();
    }

    private static int[] search(Layout layout) {
        WeightProblem problem = new WeightProblem(layout, link -> false);
        return CoverageSearch.run(problem, problem.statedWeights(), Progress.SILENT);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void movesAndUndosAgreeWithAFreshCount(int seed) {
        String links = Graphs.random(seed, 10, 16);
        String[] names = links.split(" ");
        Layout layout = Graphs.layout(Inventories.parse(
                Graphs.yaml(links) + "demands: [{from: r0, to: r9, gbps: 5}, {from: r4, to: r2, gbps: 1}]\n",
                "weights.max_weight=" + (seed % 2 == 0 ? 4 : 100),
                "weights.max_latency_stretch=1.5",
                "weights.max_changes=12",
                "fibers.f" + names[0] + ".srlgs=[duct]",
                "fibers.f" + names[1] + ".srlgs=[duct]",
                "fibers.f" + names[2] + ".srlgs=[duct]"));
        WeightProblem problem = new WeightProblem(layout, link -> false);
        Weighting weighting = new Weighting(problem, problem.statedWeights());
        SplittableRandom random = new SplittableRandom(seed);
        WeightMoves moves = new WeightMoves(problem, weighting, random);
        for (int step = 0; step < 1000; step++) {
            moves.any();
            assertThat(weighting.penalty()).isEqualTo(new Weighting(problem, weighting.weights()).penalty());
            if (random.nextBoolean()) {
                weighting.keep();
            } else {
                weighting.undo();
            }
        }
    }

    @Test
    void theQuickCountIsTheDefinitionsWhereNoFiberIsShared() {
        Layout layout = Graphs.layout(Graphs.inventory(Graphs.random(5, 12, 19), "weights.max_weight=6"));
        WeightProblem problem = new WeightProblem(layout, link -> false);
        Weighting weighting = new Weighting(problem, problem.statedWeights());
        WeightMoves moves = new WeightMoves(problem, weighting, new SplittableRandom(5));
        for (int step = 0; step < 100; step++) {
            moves.any();
            weighting.keep();
            assertThat(12 * 11 - weighting.barePairs()).isEqualTo(covered(layout, weighting.weights()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 10, 18, 30})
    void coversAMoebiusLadderFullyHoweverItIsNumbered(int size) {
        Layout layout = Graphs.layout(Graphs.inventory(Graphs.shuffled(Graphs.moebiusLadder(size), size)));

        assertThat(covered(layout, search(layout))).isEqualTo(size * (size - 1));
    }

    @ParameterizedTest
    @CsvSource({"1, 5, 6", "2, 5, 7", "3, 6, 7", "4, 6, 8", "5, 6, 8", "6, 7, 8"})
    void reachesTheOptimumThatTheIlpProves(int seed, int size, int links) {
        Layout layout = Graphs.layout(
                Graphs.inventory(Graphs.random(seed, size, links), "weights.max_weight=20", "design.effort=normal"));
        WeightProblem problem = new WeightProblem(layout, link -> false);

        WeightMethod.Proposal exact = CoverageIlp.solve(problem, problem.statedWeights());

        assertThat(exact.optimal()).isTrue();
        assertThat(covered(layout, search(layout))).isEqualTo(covered(layout, exact.weights()));
    }

    @Test
    void theIlpFindsWhatTryingEverySettingFinds() {
        Layout layout = Graphs.layout(Graphs.inventory("0-1 1-2 2-3 3-4 4-0 0-2", "weights.max_weight=3"));
        WeightProblem problem = new WeightProblem(layout, link -> false);
        int most = IntStream.range(0, 729)
                .map(setting -> covered(
                        layout,
                        IntStream.of(1, 3, 9, 27, 81, 243)
                                .map(place -> 1 + setting / place % 3)
                                .toArray()))
                .max()
                .orElseThrow();

        assertThat(covered(
                        layout,
                        CoverageIlp.solve(problem, problem.statedWeights()).weights()))
                .isEqualTo(most);
    }

    @Test
    void theIlpRefusesALargeNetwork() {
        WeightProblem problem = new WeightProblem(Graphs.layout(Graphs.inventory(Graphs.ring(21))), link -> false);

        assertThatThrownBy(() -> CoverageIlp.solve(problem, problem.statedWeights()))
                .isInstanceOf(FindingException.class)
                .hasMessageContaining("at most 20 routers");
    }

    @Test
    void thePapersAnnealingCoversTheSmallestLadderAsPublished() {
        Layout layout = Graphs.layout(Graphs.inventory(Graphs.moebiusLadder(6), "design.effort=normal"));
        WeightProblem problem = new WeightProblem(layout, link -> false);

        assertThat(covered(layout, PaperAnnealing.run(problem, problem.statedWeights())))
                .isEqualTo(30);
    }

    @Test
    void theResultDoesNotDependOnTheNumberOfThreads() throws Exception {
        Layout layout = Graphs.layout(Graphs.inventory(Graphs.random(8, 10, 14)));
        java.util.concurrent.ForkJoinPool single = new java.util.concurrent.ForkJoinPool(1);
        try {
            assertThat(single.submit(() -> search(layout)).get()).isEqualTo(search(layout));
        } finally {
            single.shutdown();
        }
    }
}
