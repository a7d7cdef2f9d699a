package dev.lightloom.planner.constraints;

import dev.lightloom.support.FindingException;

/** A search ended on a design that breaks the promise or a limit. Another search may do better. */
public final class NearMissException extends FindingException {
    private final Breaches breaches;

    public NearMissException(Breaches breaches) {
        super("found no plan that keeps the promise, though one may exist. In the nearest:" + breaches.text());
        this.breaches = breaches;
    }

    public Breaches breaches() {
        return breaches;
    }
}
