package dev.lightloom.planner.protection.optical;

import static dev.lightloom.planner.protection.optical.Rerouting.NONE;

import dev.lightloom.planner.resources.Grid;
import dev.lightloom.planner.resources.Ledger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A mesh with its options and alternates as they stand, and the faults that follow. A change takes out only the
 * streams that it can affect, and puts them back.
 */
public final class Streams {

    private final Mesh mesh;
    private final int size;
    private final Symmetry symmetry;
    private final int[] representatives;
    private final boolean chained;
    private final Rerouting rerouting;
    private final int[] alternates;
    private final Rerouting.Lit[][] lit;
    private final int[] chosen;
    private final int[] edges;
    private final long[] usableSlices;
    private final Congestion spectrum;
    private final int[] selected;
    private final boolean[] isSelected;
    private int selectedCount;

    /** Starts with each link on its last option, and no alternates. Every change is repeated throughout its orbit. */
    public Streams(Mesh mesh, Symmetry symmetry) {
        this.symmetry = symmetry;
        representatives = symmetry.representatives(mesh.size() * mesh.size(), symmetry::arc);
        this.mesh = mesh;
        size = mesh.size();
        chained = mesh.chainsRepairs();
        rerouting = new Rerouting(mesh, symmetry);
        alternates = rerouting.alternates;
        lit = mesh.edges().stream()
                .map(edge -> edge.options().stream()
                        .map(option -> new Rerouting.Lit(mesh, option))
                        .toArray(Rerouting.Lit[]::new))
                .toArray(Rerouting.Lit[][]::new);
        chosen = new int[lit.length];
        edges = new int[size * size];
        Ledger limits = Ledger.of(mesh.network());
        usableSlices = IntStream.range(0, mesh.network().plant().fiberCount())
                .mapToLong(fiber -> Grid.slicesFor(limits.freeGhz(fiber)))
                .toArray();
        spectrum = new Congestion(
                usableSlices.length,
                Arrays.stream(lit)
                        .mapToLong(one -> slices(one[0].option))
                        .average()
                        .orElse(1));
        selected = new int[size * size];
        isSelected = new boolean[size * size];
        IntStream.range(0, lit.length).forEach(edge -> install(edge, lit[edge].length - 1));
    }

    public Rerouting rerouting() {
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

    int edge(int arc) {
        return edges[arc];
    }

    public int option(int edge) {
        return chosen[edge];
    }

    public int alternate(int arc) {
        return alternates[arc];
    }

    public void setAlternate(int arc, int node) {
        if (alternates[arc] != node) {
            select(arc, chained);
            trace(-1);
            point(arc, node);
            trace(1);
            deselect();
        }
    }

    public void setOption(int edge, int option) {
        selectUsers(edge);
        trace(-1);
        int at = edge;
        int image = option;
        for (int turn = 0; turn < symmetry.order(); turn++) {
            occupy(lit[at][chosen[at]].option, -1);
            install(at, image);
            image = symmetry.option(at, image);
            at = symmetry.edge(at);
        }
        trace(1);
        deselect();
    }

    /** By node, the penalty for faults if it were this arc's alternate; the largest long if it does not suit. */
    public long[] penalties(int arc) {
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
    public int[] users(int edge) {
        selectUsers(edge);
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
    public MeshDesign snapshot() {
        Integer[] used = new Integer[size * size];
        Arrays.fill(used, NONE);
        for (int arc = 0; arc < used.length; arc++) {
            for (int at = arc;
                    mesh.streamBps(arc) > 0 && rerouting.sends(at) && used[at] == NONE;
                    at = alternates[at] * size + arc % size) {
                used[at] = alternates[at];
            }
        }
        return new MeshDesign(
                mesh,
                IntStream.range(0, chosen.length)
                        .mapToObj(edge -> lit[edge][chosen[edge]].option)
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

    private void install(int edge, int option) {
        chosen[edge] = option;
        for (int arc : mesh.arcs(edge)) {
            edges[arc] = edge;
            rerouting.light(arc, lit[edge][option]);
        }
        occupy(lit[edge][option].option, 1);
    }

    private void occupy(LinkOption option, int sign) {
        for (int[] route : List.of(option.path().working(), option.path().protection())) {
            for (int fiber : route) {
                spectrum.add(fiber, sign * slices(option), usableSlices[fiber]);
            }
        }
    }

    private long slices(LinkOption option) {
        return Grid.slicesFor(option.spectrumGhz()) * (mesh.twinned() ? 2L : 1L);
    }

    private void selectUsers(int edge) {
        for (int own : mesh.arcs(edge)) {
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
