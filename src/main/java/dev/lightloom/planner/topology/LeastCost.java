package dev.lightloom.planner.topology;

import dev.lightloom.planner.constraints.Goal;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.resources.Bundle;

/**
 * The cheapest network. Cost moves in steps of whole lightpaths and is flat between them, so the search also feels
 * what the needed capacity would cost before rounding.
 */
record LeastCost(double unit) implements Goal {
    private static final double ROUNDED_SHARE = 0.85;
    private static final double MOST_LENIENCY = 0.5;

    /** A small network has time to get past sharp steps, and too few links for the ramps to even out. */
    private static final double LENIENCY_PER_ROUTER = 0.02;

    @Override
    public double leniency(Network network) {
        return Math.min(MOST_LENIENCY, LENIENCY_PER_ROUTER * network.routerCount());
    }

    @Override
    public double price(Layout layout, int link, Bundle size) {
        return size.cost();
    }

    @Override
    public double steering(Layout layout, int link, Bundle size) {
        double unrounded = layout.terms(link).capacityGbps() > 0
                ? 0
                : size.needGbps() * layout.path(link).costPerGbps();
        return ROUNDED_SHARE * size.cost() + (1 - ROUNDED_SHARE) * unrounded;
    }
}
