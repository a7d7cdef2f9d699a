package dev.lightloom.inventory;

import java.util.Set;

/** What the plan must promise, and how to search for it. */
public record Design(
        Topology topology,
        Method method,
        Weights weights,
        Protection protection,
        double priorityFraction,
        boolean restoreAll,
        Set<FailureKind> failures,
        OpticalProtection opticalProtection,
        Alternates alternates,
        Guarantee guarantee,
        DualRouting dualRouting,
        Effort effort,
        long seed) {
    /** The weight of a link whose weight is neither stated nor optimized. */
    public static final int UNIFORM_WEIGHT = 10;

    public enum Topology {
        OPTIMIZE,
        FIXED
    }

    public enum Method {
        ANNEAL,
        NETDESIGN,
        REMOVE,
        ADD,
        FIXED_ROUTES;

        /** These methods plan no local repair. */
        public boolean restoresOnly() {
            return this != ANNEAL && this != NETDESIGN;
        }
    }

    public enum Weights {
        UNIFORM,
        OPTIMIZE
    }

    public enum Protection {
        LFA,
        RSVP,
        NONE
    }

    public enum FailureKind {
        FIBER,
        SRLG,
        LIGHTPATH,
        PORT,
        ROUTER
    }

    public enum OpticalProtection {
        NEVER,
        ALLOWED
    }

    public enum Alternates {
        ANY,
        SIMPLE
    }

    public enum Guarantee {
        STRICT,
        BEST_EFFORT
    }

    /** How links join dual-router sites: as the search finds cheapest, or in one of two regular patterns. */
    public enum DualRouting {
        SEARCH,
        DIVERSE,
        IDENTICAL
    }

    public enum Effort {
        NORMAL,
        QUICK,
        THOROUGH
    }

    /** The share of each demand that must arrive before the IGP has converged. */
    public double repairedFraction() {
        return protection == Protection.NONE ? 0 : priorityFraction;
    }

    /** This design by another method. A method that only restores gives up local repair by alternates. */
    public Design withMethod(Method changed) {
        Protection promised = changed.restoresOnly() && protection == Protection.LFA ? Protection.NONE : protection;
        return new Design(
                topology,
                changed,
                weights,
                promised,
                priorityFraction,
                restoreAll,
                failures,
                opticalProtection,
                alternates,
                guarantee,
                dualRouting,
                effort,
                seed);
    }

    public Design withProtection(Protection changed, double fraction) {
        return new Design(
                topology,
                method,
                weights,
                changed,
                fraction,
                restoreAll,
                failures,
                opticalProtection,
                alternates,
                guarantee,
                dualRouting,
                effort,
                seed);
    }

    public Design withSearch(Effort changed, long newSeed) {
        return new Design(
                topology,
                method,
                weights,
                protection,
                priorityFraction,
                restoreAll,
                failures,
                opticalProtection,
                alternates,
                guarantee,
                dualRouting,
                changed,
                newSeed);
    }
}
