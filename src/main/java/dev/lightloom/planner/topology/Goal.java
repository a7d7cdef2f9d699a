package dev.lightloom.planner.topology;

import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.Sizing;

/** What a search wants of a layout that keeps the promise. */
interface Goal {
    /** The price of a link of the given size. */
    double price(Layout layout, int link, Sizing size);

    /** A smoother stand-in for the price that steers the search. It must not fall as the need rises. */
    double steering(Layout layout, int link, Sizing size, double needGbps);

    /** What the layout costs apart from its links; never negative. */
    default double fees(Layout layout) {
        return 0;
    }

    /** Whether changes at this link are likely to help. */
    default boolean invites(Layout layout, int link, Sizing size) {
        return true;
    }

    /** The size of a typical step, which scales temperatures and penalties. */
    double unit();
}
