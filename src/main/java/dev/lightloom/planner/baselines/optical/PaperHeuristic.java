package dev.lightloom.planner.baselines.optical;

import static dev.lightloom.planner.protection.optical.Rerouting.NONE;

import dev.lightloom.planner.protection.optical.LowerBound;
import dev.lightloom.planner.protection.optical.Mesh;
import dev.lightloom.planner.protection.optical.MeshDesign;
import dev.lightloom.planner.protection.optical.Streams;
import dev.lightloom.planner.protection.optical.Symmetry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The dissertation's heuristic (section 2.2.3.1). A pass starts with every link protected and takes protection away,
 * shortest link first, wherever random choices find alternates for all the rest.
 */
public final class PaperHeuristic {
    /** As in the dissertation. */
    public static final int PASSES = 1000;

    private static final int FRUITLESS_SHUFFLES = 20;
    private static final double WORK = 4e8;

    /** The passes are those that were finished before the work was spent or the lower bound reached */
    public record Result(MeshDesign protection, int passes) {}

    private final Mesh mesh;
    private final int size;
    private final Streams streams;
    private final Random random;
    private final long workLimit;

    private PaperHeuristic(Mesh mesh) {
        this.mesh = mesh;
        size = mesh.size();
        streams = new Streams(mesh, Symmetry.identity(mesh));
        random = new Random(mesh.network().search().seed());
        workLimit = (long) (WORK * mesh.effort());
    }

    public static Result run(Mesh mesh, int mostPasses) {
        PaperHeuristic heuristic = new PaperHeuristic(mesh);
        int bound = LowerBound.of(mesh, true).map(LowerBound::links).orElse(0);
        MeshDesign best = heuristic.streams.snapshot();
        int passes = 0;
        while (passes < mostPasses && best.protectedLinks() > bound && heuristic.hasWork()) {
            MeshDesign found = heuristic.pass();
            best = found.protectedLinks() < best.protectedLinks() ? found : best;
            passes += heuristic.hasWork() ? 1 : 0;
        }
        return new Result(best, passes);
    }

    private boolean hasWork() {
        return streams.rerouting().work() < workLimit;
    }

    private MeshDesign pass() {
        IntStream.range(0, size * size).forEach(arc -> streams.setAlternate(arc, NONE));
        List<Integer> candidates = new ArrayList<>();
        for (int edge = 0; edge < mesh.edges().size(); edge++) {
            streams.setOption(edge, mesh.edges().get(edge).firstProtected());
            if (streams.option(edge) > 0) {
                candidates.add(edge);
            }
        }
        Collections.shuffle(candidates, random);
        candidates.sort(Comparator.comparingInt(
                edge -> mesh.edges().get(edge).options().get(0).link().route().size()));
        int next = 0;
        while (next < candidates.size() && hasWork()) {
            if (unprotect(candidates.get(next))) {
                candidates.remove(next);
                next = 0;
            } else {
                next++;
            }
        }
        return streams.snapshot();
    }

    private boolean unprotect(int edge) {
        int option = streams.option(edge);
        int[] saved = streams.rerouting().alternates.clone();
        Arrays.stream(streams.users(edge)).forEach(arc -> streams.setAlternate(arc, NONE));
        streams.setOption(edge, 0);
        if (findAlternates()) {
            return true;
        }
        streams.setOption(edge, option);
        IntStream.range(0, saved.length).forEach(arc -> streams.setAlternate(arc, saved[arc]));
        return false;
    }

    /** FindLFAs: serves the most constrained arcs first and, when some are left over, draws the others' alternates again. */
    private boolean findAlternates() {
        List<Integer> arcs = IntStream.range(0, size * size)
                .filter(streams.rerouting()::needsAlternate)
                .boxed()
                .map(arc -> new int[] {
                    arc,
                    (int) IntStream.range(0, size)
                            .filter(node -> streams.rerouting().suits(arc, node))
                            .count()
                })
                .sorted(Comparator.<int[]>comparingInt(counted -> counted[1])
                        .thenComparingInt(counted -> counted[0] % size))
                .map(counted -> counted[0])
                .toList();
        for (int fruitless = 0; fruitless < FRUITLESS_SHUFFLES; fruitless++) {
            for (int arc : arcs) {
                if (streams.alternate(arc) == NONE && draw(arc)) {
                    fruitless = 0;
                }
            }
            if (arcs.stream().allMatch(arc -> streams.alternate(arc) != NONE)) {
                return true;
            }
            arcs.stream().filter(arc -> streams.alternate(arc) != NONE).forEach(this::draw);
        }
        return false;
    }

    /** Takes any of the potential alternates: those with which nothing is lost or overloaded. */
    private boolean draw(int arc) {
        long[] penalties = streams.penalties(arc);
        int[] potential =
                IntStream.range(0, size).filter(node -> penalties[node] == 0).toArray();
        if (potential.length > 0) {
            streams.setAlternate(arc, potential[random.nextInt(potential.length)]);
        }
        return potential.length > 0;
    }
}
