package dev.lightloom.planner.optical;

import dev.lightloom.planner.routing.FiberPlant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A rotation that maps a mesh onto itself. A search among the designs that it maps onto themselves follows only one
 * stream of each orbit, and has far fewer choices to make.
 */
final class Symmetry {
    private static final int NO_IMAGE = -1;

    private final int size;
    private final int order;
    private final int[] nodes;
    private final int[] risks;
    private final int[] spans;
    private final int[][] carriages;

    private Symmetry(Mesh mesh, int order, int[] nodes, int[] risks) {
        size = mesh.size();
        this.order = order;
        this.nodes = nodes;
        this.risks = risks;
        int[] spanOfArc = new int[size * size];
        IntStream.range(0, mesh.spans().size())
                .forEach(span -> Arrays.stream(mesh.arcs(span)).forEach(arc -> spanOfArc[arc] = span));
        spans = IntStream.range(0, mesh.spans().size())
                .map(span -> spanOfArc[arc(mesh.arcs(span)[0])])
                .toArray();
        carriages = IntStream.range(0, spans.length)
                .mapToObj(span -> mesh.spans().get(span).carriages().stream()
                        .mapToInt(carriage -> image(mesh, carriage, spans[span]))
                        .toArray())
                .toArray(int[][]::new);
    }

    static Symmetry identity(Mesh mesh) {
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
        for (Mesh.Span span : mesh.spans()) {
            nodeAt[ring.position(mesh.site(span, 0))] = span.first();
            nodeAt[ring.position(mesh.site(span, 1))] = span.second();
        }
        int[] fiberAt = IntStream.range(0, size)
                .map(at -> plant.fiber(
                        ring.route(ring.node(at), ring.node(at + 1), true).get(0)))
                .toArray();
        return IntStream.range(1, size)
                .filter(step -> size % step == 0)
                .mapToObj(step -> new Symmetry(mesh, size / step, rotated(nodeAt, step), rotated(fiberAt, step)))
                .filter(Symmetry::keepsLastCarriages)
                .toList();
    }

    private static int[] rotated(int[] around, int step) {
        int[] images = new int[around.length];
        IntStream.range(0, around.length).forEach(at -> images[around[at]] = around[(at + step) % around.length]);
        return images;
    }

    private int image(Mesh mesh, Carriage carriage, int span) {
        int[] cuts = Arrays.stream(mesh.cuts(carriage)).map(this::risk).sorted().toArray();
        List<Carriage> others = mesh.spans().get(span).carriages();
        return IntStream.range(0, others.size())
                .filter(i -> others.get(i).opticallyProtected() == carriage.opticallyProtected()
                        && others.get(i).crossed() == carriage.crossed()
                        && Arrays.equals(mesh.cuts(others.get(i)), cuts))
                .findFirst()
                .orElse(NO_IMAGE);
    }

    /** A search starts from them, so they must be symmetric. */
    private boolean keepsLastCarriages() {
        return IntStream.range(0, spans.length)
                .allMatch(span -> carriage(span, carriages[span].length - 1) == carriages[spans[span]].length - 1);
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

    int span(int span) {
        return spans[span];
    }

    /** The carriage of the next span in the orbit that corresponds to this one. */
    int carriage(int span, int carriage) {
        return carriages[span][carriage];
    }

    /** Whether the whole orbit can take the carriage. Half a turn moves a link between opposite nodes to the other side. */
    boolean allows(int span, int carriage) {
        int at = span;
        int image = carriage;
        for (int turn = 1; turn < order; turn++) {
            image = carriages[at][image];
            at = spans[at];
            if (image == NO_IMAGE || (at == span && image != carriage)) {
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
