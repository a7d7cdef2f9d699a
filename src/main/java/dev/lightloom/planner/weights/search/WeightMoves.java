package dev.lightloom.planner.weights.search;

import static dev.lightloom.planner.model.Arcs.linkOf;

import dev.lightloom.planner.model.Arcs;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Random changes of one or two weights. */
public final class WeightMoves {
    private final WeightProblem problem;
    private final Weighting weighting;
    private final SplittableRandom random;

    public WeightMoves(WeightProblem problem, Weighting weighting, SplittableRandom random) {
        this.problem = problem;
        this.weighting = weighting;
        this.random = random;
    }

    /** Makes any move, and leaves it to be kept or undone. */
    public void any() {
        int link = anyLink();
        int kind = random.nextInt(100);
        if (weighting.changes() >= problem.maxChanges && weighting.weight(link) == problem.stated[link]) {
            restoreOne();
            weighting.set(link, kind < 50 ? drawn(link) : nudged(link));
        } else if (kind < 10) {
            swap(link);
        } else if (kind < 20) {
            shift(link);
        } else if (kind < 60) {
            weighting.set(link, drawn(link));
        } else {
            weighting.set(link, nudged(link));
        }
    }

    public int anyLink() {
        return problem.free[random.nextInt(problem.free.length)];
    }

    /** Exchanges the weights of a link and one that it meets. */
    private void swap(int link) {
        int other = beside(link);
        int weight = weighting.weight(link);
        if (other != link) {
            weighting.set(link, weighting.weight(other));
            weighting.set(other, weight);
        }
    }

    /** Moves weight from one link to the next, so that paths over both keep their length. */
    private void shift(int link) {
        int other = beside(link);
        int amount = 1 + random.nextInt(weighting.weight(link));
        if (other != link) {
            weighting.set(link, weighting.weight(link) - amount);
            weighting.set(other, weighting.weight(other) + (long) amount);
        }
    }

    private int beside(int link) {
        int[] arcs = problem.graph.arcsFrom[problem.graph.heads[Arcs.from(link, random.nextInt(2))]];
        int at = random.nextInt(arcs.length);
        return linkOf(arcs[linkOf(arcs[at]) == link ? (at + 1) % arcs.length : at]);
    }

    /** Gives some changed link its stated weight back. */
    public void restoreOne() {
        int[] changed = Arrays.stream(problem.free)
                .filter(link -> weighting.weight(link) != problem.stated[link])
                .toArray();
        if (changed.length > 0) {
            int link = changed[random.nextInt(changed.length)];
            weighting.set(link, problem.stated[link]);
        }
    }

    /** Any allowed weight. Half of the draws give each order of magnitude the same chance. */
    public long drawn(int link) {
        int most = problem.highest[link];
        return random.nextBoolean() ? 1 + random.nextInt(most) : (long) StrictMath.pow(most + 1.0, random.nextDouble());
    }

    private long nudged(int link) {
        int weight = weighting.weight(link);
        long step = 1L + random.nextInt(2 + weight / 3);
        return random.nextBoolean() ? weight + step : weight - step;
    }
}
