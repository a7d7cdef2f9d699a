package dev.lightloom.planner.search;

import java.util.Arrays;

/**
 * How good a candidate is, without any steering or penalty. Less is better, and each figure counts only among
 * candidates that tie in all before it: the breaches, the shortfalls, and then what the search prefers.
 */
public final class Score implements Comparable<Score> {
    public static final Score WORST = of(Double.POSITIVE_INFINITY, 0);

    private final double[] figures;

    private Score(double[] figures) {
        this.figures = figures;
    }

    /**
     * A score without preferences.
     *
     * @param breaches what no equipment would mend. They rank first, so that a near miss names what ran out, and not a
     *     fault that saves a little of it.
     * @param shortfalls how far the candidate is beyond its limits
     */
    public static Score of(double breaches, double shortfalls) {
        return new Score(new double[] {breaches, shortfalls});
    }

    /** With one more figure, which breaks the ties that are left. */
    public Score then(double preference) {
        double[] more = Arrays.copyOf(figures, figures.length + 1);
        more[figures.length] = preference;
        return new Score(more);
    }

    public boolean feasible() {
        return figures[0] == 0 && figures[1] == 0;
    }

    /** Whether nothing could beat it. */
    public boolean perfect() {
        for (double figure : figures) {
            if (figure > 0) {
                return false;
            }
        }
        return true;
    }

    public boolean beats(Score other) {
        return compareTo(other) < 0;
    }

    @Override
    public int compareTo(Score other) {
        return Arrays.compare(figures, other.figures);
    }
}
