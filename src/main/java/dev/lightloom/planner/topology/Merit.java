package dev.lightloom.planner.topology;

import java.util.Comparator;

/**
 * How good a layout is, without any steering or penalty.
 *
 * @param breaches faults that the guarantee forbids. They rank first, so that a near miss names what ran out, not a fault that saves a little of it.
 * @param shortfalls overfull links, resources over budget, and links that should be diverse and are not
 * @param losses faults that a best-effort plan lists
 */
record Merit(int breaches, double shortfalls, int losses, double price) implements Comparable<Merit> {
    static final Merit WORST = new Merit(Integer.MAX_VALUE, 0, 0, 0);

    private static final Comparator<Merit> BEST_FIRST = Comparator.comparingInt(Merit::breaches)
            .thenComparingDouble(Merit::shortfalls)
            .thenComparingInt(Merit::losses)
            .thenComparingDouble(Merit::price);

    boolean feasible() {
        return breaches == 0 && shortfalls == 0;
    }

    @Override
    public int compareTo(Merit other) {
        return BEST_FIRST.compare(this, other);
    }
}
