package dev.lightloom.planner.baselines.bypass;

import static dev.lightloom.planner.model.Arcs.linkOf;
import static dev.lightloom.planner.model.Arcs.reverse;

import dev.lightloom.planner.model.Layout;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A simple cycle of IP links.
 *
 * @param arcs once round, each leaving the router at the same position of {@code routers}
 * @param encircled the router whose neighbours it was made to join, or -1
 */
record Cycle(List<Integer> arcs, List<Integer> routers, int encircled) {
    static Cycle of(Layout layout, List<Integer> arcs, int encircled) {
        return new Cycle(List.copyOf(arcs), arcs.stream().map(layout::tail).toList(), encircled);
    }

    /** The cycle that a stretch forms with its backup path. */
    static Cycle around(WorkingTraffic traffic, Stretch stretch) {
        return of(
                traffic.layout(),
                Stream.concat(stretch.arcs().stream(), reversed(traffic.backup(stretch)).stream())
                        .toList(),
                -1);
    }

    static List<Integer> reversed(List<Integer> path) {
        return IntStream.range(0, path.size())
                .mapToObj(i -> reverse(path.get(path.size() - 1 - i)))
                .toList();
    }

    int length() {
        return arcs.size();
    }

    BitSet links() {
        BitSet links = new BitSet();
        arcs.forEach(arc -> links.set(linkOf(arc)));
        return links;
    }

    boolean protects(Stretch stretch) {
        return routers.contains(stretch.from()) && routers.contains(stretch.to());
    }

    /** Both ways round from one router to another, the shorter first; none unless both are on the cycle. */
    List<List<Integer>> sides(int from, int to) {
        int start = routers.indexOf(from);
        int end = routers.indexOf(to);
        if (start < 0 || end < 0) {
            return List.of();
        }
        return Stream.of(run(start, end), reversed(run(end, start)))
                .sorted(Comparator.comparingInt(List::size))
                .toList();
    }

    /** The sides that outlive the stretch: one if it is on the cycle, and two if it straddles it. */
    List<List<Integer>> backups(Layout layout, Stretch stretch) {
        return sides(stretch.from(), stretch.to()).stream()
                .filter(side -> side.stream().noneMatch(arc -> stretch.takesDown(layout, arc)))
                .toList();
    }

    private List<Integer> run(int start, int end) {
        return IntStream.range(0, Math.floorMod(end - start, length()))
                .mapToObj(i -> arcs.get((start + i) % length()))
                .toList();
    }
}
