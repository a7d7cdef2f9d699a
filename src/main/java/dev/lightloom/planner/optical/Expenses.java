package dev.lightloom.planner.optical;

import java.util.Arrays;

/** What each carriage of a mesh costs, counted in 1+1 links of average price. */
final class Expenses {
    /** Where money does not decide, fewer 1+1 links and then fewer detours do. */
    private static final double LEAST_FOR_PROTECTION = 0.1;

    private static final double DETOUR = 0.02;

    private final double[][] expenses;

    Expenses(Mesh mesh) {
        double unit = mesh.spans().stream()
                .mapToDouble(span ->
                        extraCost(span, span.carriages().get(span.carriages().size() - 1)))
                .average()
                .orElse(0);
        expenses = mesh.spans().stream()
                .map(span -> span.carriages().stream()
                        .mapToDouble(carriage -> expense(span, carriage, unit))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double extraCost(Mesh.Span span, Carriage carriage) {
        return carriage.cost()
                - span.carriages().stream().mapToDouble(Carriage::cost).min().orElseThrow();
    }

    private static double expense(Mesh.Span span, Carriage carriage, double unit) {
        double money = unit > 0 ? extraCost(span, carriage) / unit : carriage.opticallyProtected() ? 1 : 0;
        return (carriage.opticallyProtected() ? Math.max(money, LEAST_FOR_PROTECTION) : money)
                + (span.isDetour(carriage) ? DETOUR : 0);
    }

    double of(int span, int carriage) {
        return expenses[span][carriage];
    }

    double total(Streams streams) {
        double total = 0;
        for (int span = 0; span < expenses.length; span++) {
            total += expenses[span][streams.carriage(span)];
        }
        return total;
    }

    /** The links that have a cheaper carriage than their present one. */
    int[] reducible(Streams streams) {
        int[] spans = new int[expenses.length];
        int count = 0;
        for (int span = 0; span < expenses.length; span++) {
            double least = Double.POSITIVE_INFINITY;
            for (double expense : expenses[span]) {
                least = Math.min(least, expense);
            }
            if (least < of(span, streams.carriage(span))) {
                spans[count++] = span;
            }
        }
        return Arrays.copyOf(spans, count);
    }
}
