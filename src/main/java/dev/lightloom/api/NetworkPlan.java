package dev.lightloom.api;

import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan. Two are equal if they would be stored as the same {@code plan.json}. */
public final class NetworkPlan {
    final Plan plan;

    NetworkPlan(Plan plan) {
        this.plan = plan;
    }

    public double cost() {
        return plan.cost();
    }

    public List<String> linkIds() {
        return plan.links().stream().map(Link::id).toList();
    }

    /** The text of {@code plan.json}. */
    public String json() {
        return PlanFile.text(plan);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NetworkPlan that && plan.equals(that.plan);
    }

    @Override
    public int hashCode() {
        return plan.hashCode();
    }
}
