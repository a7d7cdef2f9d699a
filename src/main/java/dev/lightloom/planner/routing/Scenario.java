package dev.lightloom.planner.routing;

import org.jspecify.annotations.Nullable;

/** One failure in one state, with its result in the kept layout and after the move under evaluation. */
final class Scenario {
    /** The findings of one replay. Once kept they never change, so evaluators can share them. */
    static final class Result {
        static final Result IDLE = new Result(0);

        /** The capacity that each link needs for its busier direction. */
        final double[] gbps;

        int faults;
        /** A failed arc at a router with a fault, or -1. */
        int culprit = -1;

        private Result(int links) {
            gbps = new double[links];
        }

        double gbps(int link) {
            return link >= gbps.length ? 0 : gbps[link];
        }
    }

    final int failure;
    final boolean repairing;
    Result result = Result.IDLE;
    /** Whether the move under evaluation has made {@code result} out of date. */
    boolean stale;
    /** Whether it has been replayed since, and whether that result has been counted. */
    boolean replayed;

    boolean included;

    /** How many links this scenario sizes; used only while scenarios are sorted. */
    int linksSized;

    /** How much depends on it; used only while a forecast chooses the next one. */
    double stake;

    private Result kept = Result.IDLE;
    private @Nullable Result scratch;

    Scenario(int failure, boolean repairing) {
        this.failure = failure;
        this.repairing = repairing;
    }

    /** Sets the kept result aside and returns a blank one, for so many links. */
    Result begin(int links) {
        result = scratch == null || scratch.gbps.length != links ? new Result(links) : scratch;
        scratch = result;
        result.faults = 0;
        result.culprit = -1;
        replayed = true;
        return result;
    }

    /** Notes that the failure takes nothing down. */
    void rest() {
        result = Result.IDLE;
        replayed = true;
    }

    boolean isAwaited() {
        return stale && !included;
    }

    boolean isIdle() {
        return result.gbps.length == 0;
    }

    void keep() {
        scratch = result.equals(scratch) ? null : scratch;
        kept = result;
        undo();
    }

    void undo() {
        result = kept;
        stale = false;
        replayed = false;
        included = false;
    }

    void assign(Scenario other) {
        kept = other.kept;
        undo();
    }
}
