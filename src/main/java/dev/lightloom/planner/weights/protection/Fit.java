package dev.lightloom.planner.weights.protection;

import dev.lightloom.inventory.Design;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.Objective;
import dev.lightloom.planner.routing.Sizing;
import dev.lightloom.planner.topology.Budgets;
import org.jspecify.annotations.Nullable;

/** Whether an evaluator's layout keeps the promise within its capacities, its budgets and a limit on cost. */
public final class Fit implements Objective {
    private static final double COST_SLACK = 1e-9;

    /** What a search pays for each violation, each loss that a best-effort plan may list, and each unit of cost. */
    public record Prices(double violation, double loss, double cost) {}

    /** The most that a layout may use and cost. Without budgets, capacity and equipment are ignored altogether. */
    public record Limits(@Nullable Budgets budgets, double cost) {
        public static final Limits NONE = new Limits(null, Double.POSITIVE_INFINITY);

        public static Limits of(Budgets budgets) {
            return new Limits(budgets, Double.POSITIVE_INFINITY);
        }
    }

    private final Evaluator evaluator;
    private final Layout layout;
    private final Sizing sizing;
    private final Limits limits;
    private Prices prices = new Prices(0, 0, 0);
    private double violations;
    private double cost;
    private int overfullLink = -1;

    public Fit(Evaluator evaluator, Limits limits) {
        this.evaluator = evaluator;
        this.limits = limits;
        layout = evaluator.layout();
        sizing = new Sizing(layout);
    }

    public void setPrices(Prices changed) {
        prices = changed;
    }

    @Override
    public double link(int link, double needGbps) {
        Sizing size = sizing.of(link, needGbps);
        return prices.cost() * size.cost() + prices.violation() * overfill(size);
    }

    @Override
    public double faultPrice() {
        return layout.network().design().guarantee() == Design.Guarantee.STRICT ? prices.violation() : prices.loss();
    }

    private static double overfill(Sizing size) {
        return size.shortfallGbps() == 0 ? 0 : 1 + size.shortfallGbps() / size.capacityGbps();
    }

    /** Evaluates the layout's changes in full. */
    public Fit measure() {
        evaluator.route();
        score(Double.POSITIVE_INFINITY);
        return this;
    }

    /** The price of the layout, or {@link Evaluator#REJECTED} above the limit. Shortest paths must be up to date. */
    public double score(double limit) {
        double score = evaluator.score(this, limit, 0);
        if (score == Evaluator.REJECTED) {
            return score;
        }
        violations = evaluator.breaches();
        score += prices.violation() * tally();
        return score > limit ? Evaluator.REJECTED : score;
    }

    /** Adds up the links, and returns the violations that belong to no one link. */
    private double tally() {
        Budgets budgets = limits.budgets();
        cost = 0;
        overfullLink = -1;
        if (budgets == null) {
            return 0;
        }
        double[] used = budgets.newTally();
        double worst = 0;
        for (int link : layout.links().toArray()) {
            Sizing size = sizing.of(link, evaluator.needGbps(link));
            budgets.count(layout, link, size, used);
            cost += size.cost();
            violations += overfill(size);
            if (overfill(size) > worst) {
                worst = overfill(size);
                overfullLink = link;
            }
        }
        double excess = budgets.excess(used);
        if (cost > limits.cost() * (1 + COST_SLACK)) {
            excess += 1 + layout.linkCount() * (cost - limits.cost()) / cost;
        }
        violations += excess;
        return excess;
    }

    /** Faults that the guarantee forbids, overfull links, and resources or cost over their limit. */
    public double violations() {
        return violations;
    }

    public double cost() {
        return cost;
    }

    /** The link that is most short of capacity, or -1. */
    public int overfullLink() {
        return overfullLink;
    }
}
