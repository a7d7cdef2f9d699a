package dev.lightloom.planner.optical;

import static dev.lightloom.planner.optical.Rerouting.NONE;

import dev.lightloom.planner.routing.FiberPlant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A mesh with its carriages and alternates as they stand, and the faults that follow. A change takes out only the
 * streams that it can affect, and puts them back.
 */
final class Streams {
    private static final double SLICES_PER_GHZ = 1 / 6.25;

    private final Mesh mesh;
    private final int size;
    private final Symmetry symmetry;
    private final int[] representatives;
    private final boolean chained;
    private final Rerouting rerouting;
    private final int[] alternates;
    private final Rerouting.Lit[][] options;
    private final int[] chosen;
    private final int[] spans;
    private final long[] usableSlices;
    private final Congestion spectrum;
    private final int[] selected;
    private final boolean[] isSelected;
    private int selectedCount;

    /** Starts with each link on its last carriage, and no alternates. Every change is repeated throughout its orbit. */
    Streams(Mesh mesh, Symmetry symmetry) {
        this.symmetry = symmetry;
        representatives = symmetry.representatives(mesh.size() * mesh.size(), symmetry::arc);
        this.mesh = mesh;
        size = mesh.size();
        chained = mesh.chainsRepairs();
        rerouting = new Rerouting(mesh, symmetry);
        alternates = rerouting.alternates;
        options = mesh.spans().stream()
                .map(span -> span.carriages().stream()
                        .map(carriage -> new Rerouting.Lit(mesh, carriage))
                        .toArray(Rerouting.Lit[]::new))
                .toArray(Rerouting.Lit[][]::new);
        chosen = new int[options.length];
        spans = new int[size * size];
        FiberPlant plant = mesh.network().plant();
        usableSlices = IntStream.range(0, plant.fiberCount())
                .mapToLong(fiber -> Math.round(plant.usableGhz(fiber) * SLICES_PER_GHZ))
                .toArray();
        spectrum = new Congestion(
                usableSlices.length,
                Arrays.stream(options)
                        .mapToLong(one -> slices(one[0].carriage))
                        .average()
                        .orElse(1));
        selected = new int[size * size];
        isSelected = new boolean[size * size];
        IntStream.range(0, options.length).forEach(span -> install(span, options[span].length - 1));
    }

    Rerouting rerouting() {
        return rerouting;
    }

    /** Lost streams and overloaded arcs. */
    Congestion faults() {
        return rerouting.faults;
    }

    /** Fibers with more lightpaths than fit. */
    Congestion spectrum() {
        return spectrum;
    }

    int span(int arc) {
        return spans[arc];
    }

    int carriage(int span) {
        return chosen[span];
    }

    int alternate(int arc) {
        return alternates[arc];
    }

    void setAlternate(int arc, int node) {
        if (alternates[arc] != node) {
            select(arc, chained);
            trace(-1);
            point(arc, node);
            trace(1);
            deselect();
        }
    }

    void setCarriage(int span, int carriage) {
        selectUsers(span);
        trace(-1);
        int at = span;
        int image = carriage;
        for (int turn = 0; turn < symmetry.order(); turn++) {
            occupy(options[at][chosen[at]].carriage, -1);
            install(at, image);
            image = symmetry.carriage(at, image);
            at = symmetry.span(at);
        }
        trace(1);
        deselect();
    }

    /** By node, the penalty for faults if it were this arc's alternate; the largest long if it does not suit. */
    long[] penalties(int arc) {
        long[] penalties = new long[size];
        int current = alternates[arc];
        select(arc, chained);
        trace(-1);
        for (int node = 0; node < size; node++) {
            penalties[node] = Long.MAX_VALUE;
            if (rerouting.suits(arc, node)) {
                point(arc, node);
                trace(1);
                penalties[node] = faults().penalty();
                trace(-1);
            }
        }
        point(arc, current);
        trace(1);
        deselect();
        return penalties;
    }

    /** The arcs whose streams a link can carry or redirect. */
    int[] users(int span) {
        selectUsers(span);
        return selection();
    }

    /** The arcs whose alternates lead to a fault. */
    int[] culprits(int fault) {
        int arc = rerouting.arcOf(fault);
        int from = arc / size;
        int to = arc % size;
        if (rerouting.isLoss(fault)) {
            for (int at = arc;
                    rerouting.needsAlternate(at) && !isSelected[representatives[at]];
                    at = alternates[at] == NONE ? at : alternates[at] * size + to) {
                select(at, false);
            }
        } else {
            for (int node = 0; node < size; node++) {
                selectIfRerouted(from * size + node, to, fault);
                selectIfRerouted(node * size + to, from, fault);
            }
        }
        return selection();
    }

    /** Leaves out the alternates that no traffic would use. */
    Protection snapshot() {
        Integer[] used = new Integer[size * size];
        Arrays.fill(used, NONE);
        for (int arc = 0; arc < used.length; arc++) {
            for (int at = arc;
                    mesh.streamBps(arc) > 0 && rerouting.sends(at) && used[at] == NONE;
                    at = alternates[at] * size + arc % size) {
                used[at] = alternates[at];
            }
        }
        return new Protection(
                mesh,
                IntStream.range(0, chosen.length)
                        .mapToObj(span -> options[span][chosen[span]].carriage)
                        .toList(),
                List.of(used));
    }

    private void point(int arc, int node) {
        alternates[arc] = node;
        int at = arc;
        for (int turn = 1; turn < symmetry.order(); turn++) {
            int next = symmetry.arc(at);
            alternates[next] = node == NONE ? NONE : symmetry.node(alternates[at]);
            at = next;
        }
    }

    private void install(int span, int carriage) {
        chosen[span] = carriage;
        for (int arc : mesh.arcs(span)) {
            spans[arc] = span;
            rerouting.light(arc, options[span][carriage]);
        }
        occupy(options[span][carriage].carriage, 1);
    }

    private void occupy(Carriage carriage, int sign) {
        for (int[] route : List.of(carriage.path().working(), carriage.path().protection())) {
            for (int fiber : route) {
                spectrum.add(fiber, sign * slices(carriage), usableSlices[fiber]);
            }
        }
    }

    private long slices(Carriage carriage) {
        return Math.round(carriage.spectrumGhz() * SLICES_PER_GHZ) * (mesh.twinned() ? 2 : 1);
    }

    private void selectUsers(int span) {
        for (int own : mesh.arcs(span)) {
            select(own, true);
            int first = own - own % size;
            for (int arc = first; arc < first + size; arc++) {
                if (alternates[arc] == own % size && rerouting.sends(arc)) {
                    select(arc, true);
                }
            }
        }
    }

    private void selectIfRerouted(int arc, int via, int fault) {
        if (alternates[arc] == via && rerouting.sends(arc) && rerouting.reroutes(fault, arc)) {
            select(arc, chained);
        }
    }

    /** Selects a stream and, if asked, all that are handed to its router on their way to the same destination. */
    private void select(int stream, boolean withUpstream) {
        int arc = representatives[stream];
        if (isSelected[arc]) {
            return;
        }
        isSelected[arc] = true;
        selected[selectedCount++] = arc;
        int from = arc / size;
        for (int other = arc % size; withUpstream && other < alternates.length; other += size) {
            if (alternates[other] == from && rerouting.sends(other)) {
                select(other, true);
            }
        }
    }

    private void trace(int sign) {
        for (int i = 0; i < selectedCount; i++) {
            rerouting.trace(selected[i], sign);
        }
    }

    private int[] selection() {
        int[] arcs = Arrays.copyOf(selected, selectedCount);
        deselect();
        return arcs;
    }

    private void deselect() {
        while (selectedCount > 0) {
            isSelected[selected[--selectedCount]] = false;
        }
    }
}
