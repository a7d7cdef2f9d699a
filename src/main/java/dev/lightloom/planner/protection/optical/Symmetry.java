package dev.lightloom.planner.protection.optical;

import dev.lightloom.planner.model.FiberPlant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A rotation that maps a mesh onto itself. A search among the designs that it maps onto themselves follows only one
 * stream of each orbit, and has far fewer choices to make.
 */
public final class Symmetry {
    private static final int NO_IMAGE = -1;

    private final int size;
    private final int order;
    private final int[] nodes;
    private final int[] risks;
    private final int[] edges;
    private final int[][] options;

    private Symmetry(Mesh mesh, int order, int[] nodes, int[] risks) {
        size = mesh.size();
        this.order = order;
        this.nodes = nodes;
        this.risks = risks;
        int[] edgeOfArc = new int[size * size];
        IntStream.range(0, mesh.edges().size())
                .forEach(edge -> Arrays.stream(mesh.arcs(edge)).forEach(arc -> edgeOfArc[arc] = edge));
        edges = IntStream.range(0, mesh.edges().size())
                .map(edge -> edgeOfArc[arc(mesh.arcs(edge)[0])])
                .toArray();
        options = IntStream.range(0, edges.length)
                .mapToObj(edge -> mesh.edges().get(edge).options().stream()
                        .mapToInt(option -> image(mesh, option, edges[edge]))
                        .toArray())
                .toArray(int[][]::new);
    }

    public static Symmetry identity(Mesh mesh) {
        return new Symmetry(
                mesh,
                1,
                IntStream.range(0, mesh.size()).toArray(),
                IntStream.range(0, mesh.network().plant().riskCount()).toArray());
    }

    /** The rotations of a ring that looks the same from every node, those with the largest orbits first. */
    static List<Symmetry> rotations(Mesh mesh) {
        int size = mesh.size();
        FiberPlant plant = mesh.network().plant();
        Optional<Ring> found = Ring.of(mesh.network().inventory());
        if (found.isEmpty() || plant.riskCount() != size || mesh.spareStreams().isEmpty()) {
            return List.of();
        }
        Ring ring = found.orElseThrow();
        int[] nodeAt = new int[size];
        for (Mesh.Edge edge : mesh.edges()) {
            nodeAt[ring.position(mesh.site(edge, 0))] = edge.first();
            nodeAt[ring.position(mesh.site(edge, 1))] = edge.second();
        }
        int[] fiberAt = IntStream.range(0, size)
                .map(at -> plant.fiber(
                        ring.route(ring.node(at), ring.node(at + 1), true).get(0)))
                .toArray();
        return IntStream.range(1, size)
                .filter(step -> size % step == 0)
                .mapToObj(step -> new Symmetry(mesh, size / step, rotated(nodeAt, step), rotated(fiberAt, step)))
                .filter(Symmetry::keepsLastOptions)
                .toList();
    }

    private static int[] rotated(int[] around, int step) {
        int[] images = new int[around.length];
        IntStream.range(0, around.length).forEach(at -> images[around[at]] = around[(at + step) % around.length]);
        return images;
    }

    private int image(Mesh mesh, LinkOption option, int edge) {
        int[] cuts = Arrays.stream(mesh.cuts(option)).map(this::risk).sorted().toArray();
        List<LinkOption> others = mesh.edges().get(edge).options();
        return IntStream.range(0, others.size())
                .filter(i -> others.get(i).opticallyProtected() == option.opticallyProtected()
                        && others.get(i).crossed() == option.crossed()
                        && Arrays.equals(mesh.cuts(others.get(i)), cuts))
                .findFirst()
                .orElse(NO_IMAGE);
    }

    /** A search starts from them, so they must be symmetric. */
    private boolean keepsLastOptions() {
        return IntStream.range(0, edges.length)
                .allMatch(edge -> option(edge, options[edge].length - 1) == options[edges[edge]].length - 1);
    }

    /** How many rotations lead back to the start. */
    int order() {
        return order;
    }

    int node(int node) {
        return nodes[node];
    }

    int risk(int risk) {
        return risks[risk];
    }

    int arc(int arc) {
        return nodes[arc / size] * size + nodes[arc % size];
    }

    int edge(int edge) {
        return edges[edge];
    }

    /** The option of the next edge in the orbit that corresponds to this one. */
    int option(int edge, int option) {
        return options[edge][option];
    }

    /** Whether the whole orbit can take the option. Half a turn moves a link between opposite nodes to the other side. */
    boolean allows(int edge, int option) {
        int at = edge;
        int image = option;
        for (int turn = 1; turn < order; turn++) {
            image = options[at][image];
            at = edges[at];
            if (image == NO_IMAGE || (at == edge && image != option)) {
                return false;
            }
        }
        return true;
    }

    /** For each of {@code count} things, the lowest that the rotation takes it to. */
    int[] representatives(int count, IntUnaryOperator rotation) {
        return IntStream.range(0, count)
                .map(thing ->
                        IntStream.iterate(thing, rotation).limit(order).min().orElseThrow())
                .toArray();
    }
}
