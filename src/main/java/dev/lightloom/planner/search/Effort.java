package dev.lightloom.planner.search;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.SearchSettings;

/** What {@code design.effort} means, for every search. */
public final class Effort {
    private Effort() {}

    /** The work that a search gets, given what it gets at normal effort. */
    public static double scaled(SearchSettings search, double normalWork) {
        return normalWork
                * switch (search.effort()) {
                    case QUICK -> 0.1;
                    case NORMAL -> 1;
                    case THOROUGH -> 6;
                };
    }

    /** One step more, where there is one. */
    public static Design.Effort above(Design.Effort effort) {
        return effort == Design.Effort.QUICK ? Design.Effort.NORMAL : Design.Effort.THOROUGH;
    }

    public static Design.Effort below(Design.Effort effort) {
        return effort == Design.Effort.THOROUGH ? Design.Effort.NORMAL : Design.Effort.QUICK;
    }
}
