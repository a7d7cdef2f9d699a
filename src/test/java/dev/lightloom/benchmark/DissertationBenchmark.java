package dev.lightloom.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.generation.DesignComparison;
import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.traffic.GravityTraffic;
import dev.lightloom.planner.baselines.topology.NetDesign;
import dev.lightloom.planner.baselines.topology.RestorationMethod;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.support.Figures;
import dev.lightloom.support.Progress;
import dev.lightloom.support.Table;
import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.Shared;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The dissertation's Table 3.1: each method's cost relative to NetDesign at f = 0, over 20 gravity matrices on NSFNET. */
public final class DissertationBenchmark {
    private static final int MATRICES = 20;
    private static final double[] FRACTIONS = {0, 0.5, 1};
    private static final List<String> METHODS =
            List.of("NetDesign(0)", "NetDesign(0.5)", "NetDesign(1)", "REMOVE", "ADD", "FIXED");
    private static final List<String> PUBLISHED_LINEAR =
            List.of("0 ± 0", "0.3 ± 0.6", "17.1 ± 3", "2.1 ± 2.2", "13.9 ± 7", "6.5 ± 3.5");
    private static final List<String> PUBLISHED_DISCOUNTED =
            List.of("0 ± 0", "0 ± 0", "10.1 ± 2.4", "-0.4 ± 3.5", "10.8 ± 4.6", "2.4 ± 3.8");

    private DissertationBenchmark() {}

    public static void main(String[] args) {
        List<String> linear = differences(40);
        List<String> discounted = differences(25);
        System.out.println(new Table(
                        "Table 3.1: cost above NetDesign(0) in percent, mean and standard deviation",
                        List.of("method", "linear", "published", "discounted", "published"),
                        IntStream.range(0, METHODS.size())
                                .mapToObj(row -> List.of(
                                        METHODS.get(row),
                                        linear.get(row),
                                        PUBLISHED_LINEAR.get(row),
                                        discounted.get(row),
                                        PUBLISHED_DISCOUNTED.get(row)))
                                .toList())
                .text());
    }

    private static List<String> differences(int portCostOf40g) {
        Inventory plant = DesignComparison.steerable(Inventories.read(
                Shared.path("networks/gravity/nsfnet-1.yaml"), "transceivers.40g.port_cost=" + portCostOf40g));
        List<double[]> costs = IntStream.rangeClosed(1, MATRICES)
                .parallel()
                .mapToObj(seed -> costs(plant.withDemands(GravityTraffic.of(plant, seed, 40))))
                .toList();
        return IntStream.range(0, METHODS.size())
                .mapToObj(method -> {
                    SummaryStatistics percent = new SummaryStatistics();
                    costs.forEach(row -> percent.addValue(100 * (row[method] / row[0] - 1)));
                    return Figures.rounded(percent.getMean(), 1) + " ± "
                            + Figures.rounded(percent.getStandardDeviation(), 1);
                })
                .toList();
    }

    private static double[] costs(Inventory inventory) {
        Network network = new Network(inventory);
        List<Draft> restored = NetDesign.restore(network, Ledger.of(network), Progress.SILENT);
        Stream<Layout> netDesigns = Arrays.stream(FRACTIONS)
                .mapToObj(
                        fraction -> NetDesign.protect(promising(inventory, Design.Protection.LFA, fraction), restored));
        Network restoration = promising(inventory, Design.Protection.NONE, 0);
        Stream<Layout> greedy = Stream.of(RestorationMethod.values())
                .map(method -> method.design(restoration, Ledger.of(restoration), Progress.SILENT));
        return Stream.concat(netDesigns, greedy)
                .mapToDouble(layout -> {
                    Evaluator evaluator = Evaluator.of(layout).orElseThrow();
                    assertThat(evaluator.faults()).isZero();
                    return evaluator.draft().cost(inventory);
                })
                .toArray();
    }

    private static Network promising(Inventory inventory, Design.Protection protection, double fraction) {
        return new Network(inventory.withDesign(
                inventory.design().with(inventory.design().promise().withProtection(protection, fraction))));
    }
}
