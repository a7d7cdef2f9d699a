package dev.lightloom.verify.replay;

/** The three states of the forwarding model. */
public enum State {
    /** Nothing has failed, and all traffic is carried. */
    NORMAL,
    /** Nothing has reconverged, and the priority share of the traffic is carried by local repair. */
    REPAIRING,
    /** All traffic follows the new shortest paths. */
    CONVERGED
}
