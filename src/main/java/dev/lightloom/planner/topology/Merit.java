package dev.lightloom.planner.topology;

import java.util.Comparator;

/**
 * How good a layout is, without any steering or penalty.
 *
 * @param violations faults that the guarantee forbids, overfull links, and resources over budget
 * @param losses faults that a best-effort plan lists
 */
record Merit(double violations, int losses, double price) implements Comparable<Merit> {
    static final Merit WORST = new Merit(Double.POSITIVE_INFINITY, 0, 0);

    private static final Comparator<Merit> BEST_FIRST = Comparator.comparingDouble(Merit::violations)
            .thenComparingInt(Merit::losses)
            .thenComparingDouble(Merit::price);

    boolean feasible() {
        return violations == 0;
    }

    @Override
    public int compareTo(Merit other) {
        return BEST_FIRST.compare(this, other);
    }
}
