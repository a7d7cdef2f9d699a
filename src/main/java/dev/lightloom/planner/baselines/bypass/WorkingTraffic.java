package dev.lightloom.planner.baselines.bypass;

import dev.lightloom.planner.model.Layout;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.MaskSubgraph;

/** The IP graph and what the LSPs put on each of its links and link pairs. */
public final class WorkingTraffic {
    private final Layout layout;
    private final Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);
    private final Map<List<Integer>, Stretch> stretches = new LinkedHashMap<>();
    private final Map<List<Integer>, List<Integer>> backups = new HashMap<>();

    public WorkingTraffic(Layout layout) {
        this.layout = layout;
        IntStream.range(0, layout.network().routerCount()).forEach(graph::addVertex);
        layout.arcs().forEach(arc -> graph.addEdge(layout.tail(arc), layout.head(arc), arc));
    }

    /** Adds an LSP that follows these arcs. */
    public void add(int[] path, double gbps) {
        for (int i = 0; i < path.length; i++) {
            add(List.of(path[i]), gbps);
            if (i > 0) {
                add(List.of(path[i - 1], path[i]), gbps);
            }
        }
    }

    private void add(List<Integer> arcs, double gbps) {
        stretches.merge(arcs, Stretch.of(layout, arcs, gbps), Stretch::plus);
    }

    Layout layout() {
        return layout;
    }

    double gbps(int arc) {
        Stretch link = stretches.get(List.of(arc));
        return link == null ? 0 : link.gbps();
    }

    double totalGbps() {
        return links().mapToDouble(Stretch::gbps).sum();
    }

    /** The directed links that carry an LSP. */
    Stream<Stretch> links() {
        return stretches.values().stream().filter(Stretch::isLink);
    }

    /** The stretches to protect, the busiest first. One that no path goes round is beyond every scheme, and left out. */
    List<Stretch> stretches(ProtectedPart scope) {
        return stretches.values().stream()
                .filter(stretch -> scope.includes(stretch) && !backup(stretch).isEmpty())
                .sorted(Comparator.comparingDouble(stretch -> -stretch.gbps()))
                .toList();
    }

    /** The backup path of pure fast reroute: the fewest hops round the stretch. */
    List<Integer> backup(Stretch stretch) {
        return backups.computeIfAbsent(
                stretch.arcs(),
                unused -> shortest(stretch.from(), stretch.to(), arc -> stretch.takesDown(layout, arc)));
    }

    /** Empty if there is no path. */
    List<Integer> shortest(int from, int to, Predicate<Integer> barred) {
        GraphPath<Integer, Integer> path =
                BFSShortestPath.findPathBetween(new MaskSubgraph<>(graph, router -> false, barred), from, to);
        return path == null ? List.of() : List.copyOf(path.getEdgeList());
    }

    BitSet neighbours(int router) {
        BitSet neighbours = new BitSet();
        graph.outgoingEdgesOf(router).forEach(arc -> neighbours.set(layout.head(arc)));
        return neighbours;
    }

    String name(int router) {
        return layout.network().routerName(router);
    }
}
