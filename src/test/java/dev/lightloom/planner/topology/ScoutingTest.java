package dev.lightloom.planner.topology;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.Planner;
import dev.lightloom.planner.model.Network;
import dev.lightloom.support.Progress;
import dev.lightloom.testing.Backbones;
import dev.lightloom.testing.Inventories;
import dev.lightloom.verify.Verifier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;

class ScoutingTest {
    private static final Inventory LARGE = Inventories.parse(
            Backbones.yaml(20).replaceFirst("(?s)\nlinks:.*", "\n").replace("guarantee: best-effort", "effort: quick"));

    @Test
    void aLargeNetworkGetsTheSameVerifiedPlanOnAnyNumberOfThreads() throws InterruptedException, ExecutionException {
        assertThat(Workload.scouts(new Network(LARGE))).isGreaterThan(2);

        Plan alone = designedOn(1);

        assertThat(Verifier.verify(LARGE, alone).findings()).isEmpty();
        assertThat(designedOn(7)).isEqualTo(alone);
    }

    private static Plan designedOn(int threads) throws InterruptedException, ExecutionException {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> new Planner(LARGE, Progress.SILENT).design())
                    .get();
        } finally {
            pool.shutdown();
        }
    }
}
