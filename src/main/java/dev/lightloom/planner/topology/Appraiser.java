package dev.lightloom.planner.topology;

import dev.lightloom.inventory.ListedLink;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.Objective;
import dev.lightloom.planner.routing.Sizing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Scores a layout for a goal, with a penalty for everything that breaks the promise or a budget. */
final class Appraiser implements Objective {
    private final Evaluator evaluator;
    private final Layout layout;
    private final Goal goal;
    private final Budgets budgets;
    private final Sizing sizing;
    private final double[] used;
    private final int[][] diversePairs;
    private double faultPrice;
    private double shortfalls;
    private double price;
    private int overfullLink;

    Appraiser(Evaluator evaluator, Goal goal, Budgets budgets) {
        this.evaluator = evaluator;
        this.goal = goal;
        this.budgets = budgets;
        layout = evaluator.layout();
        sizing = new Sizing(layout);
        used = budgets.newTally();
        diversePairs = diversePairs(layout);
    }

    /** Listed links are never removed, so their slots hold for the whole search. */
    private static int[][] diversePairs(Layout layout) {
        Map<String, Integer> slots = new HashMap<>();
        List<int[]> pairs = new ArrayList<>();
        layout.links().forEach(link -> {
            ListedLink listed = layout.terms(link).listed();
            if (listed != null) {
                listed.diverseFrom().stream()
                        .map(slots::get)
                        .filter(Objects::nonNull)
                        .forEach(partner -> pairs.add(new int[] {link, partner}));
                slots.put(listed.name(), link);
            }
        });
        return pairs.toArray(int[][]::new);
    }

    void setFaultPrice(double changed) {
        faultPrice = changed;
    }

    @Override
    public double faultPrice() {
        return faultPrice;
    }

    @Override
    public double link(int link, double needGbps) {
        Sizing size = sizing.of(link, needGbps);
        double score = goal.steering(layout, link, size, needGbps);
        return size.shortfallGbps() == 0 ? score : score + faultPrice * overfill(size);
    }

    private static double overfill(Sizing size) {
        return 1 + size.shortfallGbps() / size.capacityGbps();
    }

    /** The whole score, or {@link Evaluator#REJECTED} if it is above the limit. Shortest paths must be up to date. */
    double score(double limit, int certainFaults) {
        double fees = goal.fees(layout);
        double score = evaluator.score(this, limit - fees, certainFaults);
        if (score == Evaluator.REJECTED) {
            return score;
        }
        double overfill = tally();
        double excess = budgets.excess(used);
        for (int[] pair : diversePairs) {
            excess += layout.path(pair[0]).sharesRiskWith(layout.path(pair[1])) ? 1 : 0;
        }
        price += fees;
        shortfalls = overfill + excess;
        score += fees + faultPrice * excess;
        return score > limit ? Evaluator.REJECTED : score;
    }

    private double tally() {
        Arrays.fill(used, 0);
        price = 0;
        overfullLink = -1;
        double overfill = 0;
        for (int link = 0; link < layout.slotsInUse(); link++) {
            if (layout.exists(link)) {
                Sizing size = sizing.of(link, evaluator.needGbps(link));
                price += goal.price(layout, link, size);
                budgets.count(layout, link, size, used);
                if (size.shortfallGbps() > 0) {
                    overfill += overfill(size);
                    overfullLink = link;
                }
            }
        }
        return overfill;
    }

    /** These describe the last layout that was scored to the end. */
    Merit merit() {
        return new Merit(evaluator.breaches(), shortfalls, losses(), price);
    }

    boolean beats(Merit best) {
        if (evaluator.breaches() != best.breaches()) {
            return evaluator.breaches() < best.breaches();
        }
        return shortfalls != best.shortfalls()
                ? shortfalls < best.shortfalls()
                : losses() != best.losses() ? losses() < best.losses() : price < best.price();
    }

    boolean flawless() {
        return shortfalls == 0 && evaluator.faults() == 0;
    }

    /** A link that cannot carry its need, or -1. */
    int overfullLink() {
        return overfullLink;
    }

    private int losses() {
        return evaluator.faults() - evaluator.breaches();
    }
}
