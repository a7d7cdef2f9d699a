package dev.lightloom.planner.protection.lfa;

import static dev.lightloom.planner.model.Arcs.linkOf;

import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.ShortestPaths;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Finds few alternates for an arc that between them are loop-free for all the destinations behind it, by greedy set
 * cover. A link that one cut can take down together with the arc is never among them.
 */
public final class AlternateCover {
    private static final int NO_ARC = -1;

    private final Layout layout;
    private final ShortestPaths paths;

    private final AlternatePicker picker;

    /** An alternate and the destinations for which it is loop-free. */
    private record Candidate(int arc, BitSet destinations) {}

    public AlternateCover(Evaluator evaluator) {
        layout = evaluator.layout();
        paths = evaluator.paths();

        picker = new AlternatePicker(evaluator);
    }

    public int[] best(int arc) {
        return cover(candidates(arc), NO_ARC);
    }

    /** Other lists worth a try: a cover built around each candidate, one without it, the candidate alone, and none. */
    public List<int[]> options(int arc) {
        List<Candidate> candidates = candidates(arc);
        SortedSet<int[]> options = new TreeSet<>(Arrays::compare);
        options.add(Layout.NO_ARCS);
        for (Candidate candidate : candidates) {
            options.add(cover(candidates, candidate.arc()));
            options.add(cover(
                    candidates.stream()
                            .filter(other -> other.arc() != candidate.arc())
                            .toList(),
                    NO_ARC));
            options.add(layout.only(candidate.arc()));
        }
        return List.copyOf(options);
    }

    /** How many destinations behind the arc could have an alternate, and have none. */
    public int gaps(int arc) {
        int gaps = 0;
        int router = layout.tail(arc);
        for (int destination = 0; destination < layout.network().traffic().destinationCount(); destination++) {
            if (isOnlyNextHop(arc, destination)) {
                int[] via = layout.via(arc, destination);
                gaps += !anyServes(arc, via, via.length, destination)
                                && anyServes(arc, layout.arcsFrom(router), layout.degree(router), destination)
                        ? 1
                        : 0;
            }
        }
        return gaps > 0 && canFail(arc) ? gaps : 0;
    }

    /** How many of the arc's alternates one cut can take down together with it. */
    int doomed(int arc) {
        return (int) Arrays.stream(layout.via(arc))
                .filter(other -> layout.canRepair(arc, other) && !usable(arc, other))
                .count();
    }

    private boolean anyServes(int arc, int[] others, int count, int destination) {
        for (int i = 0; i < count; i++) {
            if (usable(arc, others[i]) && paths.loopFree(others[i], destination)) {
                return true;
            }
        }
        return false;
    }

    private boolean isOnlyNextHop(int arc, int destination) {
        int router = layout.tail(arc);
        return paths.nextHopCount(router, destination) == 1 && paths.nextHop(router, destination, 0) == arc;
    }

    private boolean canFail(int arc) {
        return layout.canFail(linkOf(arc)) || layout.network().failures().routersFail();
    }

    private boolean usable(int arc, int other) {
        return layout.canRepair(arc, other) && !layout.path(linkOf(arc)).failsTogetherWith(layout.path(linkOf(other)));
    }

    /** Those whose way round avoids the arc's cuts come first, and then those with the shortest way. */
    private List<Candidate> candidates(int arc) {
        int[] behind = IntStream.range(
                        0, canFail(arc) ? layout.network().traffic().destinationCount() : 0)
                .filter(destination -> isOnlyNextHop(arc, destination))
                .toArray();
        return Arrays.stream(layout.arcsFrom(layout.tail(arc)), 0, layout.degree(layout.tail(arc)))
                .filter(other -> behind.length > 0 && usable(arc, other))
                .boxed()
                .sorted(Comparator.<Integer, AlternatePicker.Grade>comparing(other -> picker.grade(arc, other))
                        .thenComparingLong(
                                other -> layout.metric(other) + paths.distance(layout.head(other), layout.head(arc))))
                .map(other -> new Candidate(
                        other,
                        Arrays.stream(behind)
                                .filter(destination -> paths.loopFree(other, destination))
                                .collect(BitSet::new, BitSet::set, BitSet::or)))
                .filter(candidate -> !candidate.destinations().isEmpty())
                .toList();
    }

    private static int[] cover(List<Candidate> candidates, int first) {
        BitSet covered = new BitSet();
        IntStream.Builder chosen = IntStream.builder();
        Optional<Candidate> next = candidates.stream()
                .filter(candidate -> candidate.arc() == first)
                .findFirst()
                .or(() -> widest(candidates, covered));
        while (next.isPresent()) {
            chosen.add(next.get().arc());
            covered.or(next.get().destinations());
            next = widest(candidates, covered);
        }
        return chosen.build().sorted().toArray();
    }

    private static Optional<Candidate> widest(List<Candidate> candidates, BitSet covered) {
        ToIntFunction<Candidate> gain = candidate -> (int) candidate.destinations().stream()
                .filter(destination -> !covered.get(destination))
                .count();
        return candidates.stream()
                .filter(candidate -> gain.applyAsInt(candidate) > 0)
                .max(Comparator.comparingInt(gain));
    }
}
