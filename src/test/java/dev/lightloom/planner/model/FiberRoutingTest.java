package dev.lightloom.planner.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lightloom.testing.Inventories;
import dev.lightloom.testing.RandomNetworks;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

class FiberRoutingTest {
    @Property(tries = 40, seed = "3")
    void findsTheRoutesThatAGraphLibraryFinds(@ForAll long seed, @ForAll @IntRange(min = 3, max = 12) int sites) {
        FiberPlant plant = new FiberPlant(Inventories.parse(RandomNetworks.yaml(seed, sites)));
        double meanKm = IntStream.range(0, plant.fiberCount())
                .mapToDouble(plant::lengthKm)
                .average()
                .orElseThrow();
        IntToDoubleFunction weight = fiber -> 1 + 0.5 * plant.lengthKm(fiber) / meanKm;
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        for (int fiber = 0; fiber < plant.fiberCount(); fiber++) {
            Graphs.addEdgeWithVertices(graph, plant.firstSite(fiber), -1 - fiber, weight.applyAsDouble(fiber) / 2);
            Graphs.addEdgeWithVertices(graph, -1 - fiber, plant.secondSite(fiber), weight.applyAsDouble(fiber) / 2);
        }
        int last = plant.siteCount() - 1;

        List<int[]> routes = new FiberRouting(plant).shortest(0, last, 20);

        assertThat(routes.stream()
                        .mapToDouble(route ->
                                Arrays.stream(route).mapToDouble(weight).sum())
                        .toArray())
                .containsExactly(
                        new YenKShortestPath<>(graph)
                                .getPaths(0, last, 20).stream()
                                        .mapToDouble(GraphPath::getWeight)
                                        .toArray(),
                        within(1e-9));
        assertThat(routes)
                .isNotEmpty()
                .allMatch(route -> Arrays.stream(route).reduce(0, (site, fiber) -> plant.farSite(fiber, site)) == last);
    }
}
