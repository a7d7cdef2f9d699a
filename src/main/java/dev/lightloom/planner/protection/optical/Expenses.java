package dev.lightloom.planner.protection.optical;

import java.util.Arrays;

/** What each option of a mesh costs, counted in 1+1 links of average price. */
final class Expenses {
    /** Where money does not decide, fewer 1+1 links and then fewer detours do. */
    private static final double LEAST_FOR_PROTECTION = 0.1;

    private static final double DETOUR = 0.02;

    private final double[][] expenses;

    Expenses(Mesh mesh) {
        double unit = mesh.edges().stream()
                .mapToDouble(edge ->
                        extraCost(edge, edge.options().get(edge.options().size() - 1)))
                .average()
                .orElse(0);
        expenses = mesh.edges().stream()
                .map(edge -> edge.options().stream()
                        .mapToDouble(option -> expense(edge, option, unit))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double extraCost(Mesh.Edge edge, LinkOption option) {
        return option.cost()
                - edge.options().stream().mapToDouble(LinkOption::cost).min().orElseThrow();
    }

    private static double expense(Mesh.Edge edge, LinkOption option, double unit) {
        double money = unit > 0 ? extraCost(edge, option) / unit : option.opticallyProtected() ? 1 : 0;
        return (option.opticallyProtected() ? Math.max(money, LEAST_FOR_PROTECTION) : money)
                + (edge.isDetour(option) ? DETOUR : 0);
    }

    double of(int edge, int option) {
        return expenses[edge][option];
    }

    double total(Streams streams) {
        double total = 0;
        for (int edge = 0; edge < expenses.length; edge++) {
            total += expenses[edge][streams.option(edge)];
        }
        return total;
    }

    /** The links that have a cheaper option than their present one. */
    int[] reducible(Streams streams) {
        int[] edges = new int[expenses.length];
        int count = 0;
        for (int edge = 0; edge < expenses.length; edge++) {
            double least = Double.POSITIVE_INFINITY;
            for (double expense : expenses[edge]) {
                least = Math.min(least, expense);
            }
            if (least < of(edge, streams.option(edge))) {
                edges[count++] = edge;
            }
        }
        return Arrays.copyOf(edges, count);
    }
}
