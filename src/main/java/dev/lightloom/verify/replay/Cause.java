package dev.lightloom.verify.replay;

/** Why a router loses traffic. */
public enum Cause {
    NO_ALTERNATE("it has no loop-free alternate"),
    DEAD_ALTERNATE("it may pick an alternate that is down too"),
    EQUAL_COST_HOPS_DOWN("all its equal-cost next hops are down"),
    NO_BYPASS("it has no bypass"),
    DEAD_BYPASS("its bypass is down too"),
    LOOP("the traffic comes back to it"),
    NO_PATH("no path is left");

    private final String explanation;

    Cause(String explanation) {
        this.explanation = explanation;
    }

    public String explanation() {
        return explanation;
    }
}
