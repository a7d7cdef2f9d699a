package dev.lightloom.render.router;

import dev.lightloom.inventory.Igp;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Link;

/**
 * How soon a router gives a link up. On a 1+1 link it must sit out the optical switch-over, or both layers would
 * react to one cut.
 */
record Detection(int holdOffMs, Bundle.Bfd bfd) {
    private static final int MARGIN_MS = 50;

    /** SR OS counts hold-offs in hundredths of a second, and Linux in polls of a bond. */
    private static final int STEP_MS = 10;

    static Detection of(Inventory inventory, Link link) {
        Igp igp = inventory.igp();
        if (!link.opticallyProtected()) {
            return new Detection(0, new Bundle.Bfd(igp.bfdIntervalMs(), igp.bfdMultiplier()));
        }
        int holdOffMs =
                roundUp(inventory.optical().holdOffMs() + inventory.optical().switchingTimeMs() + MARGIN_MS);
        // The light may go just before a BFD packet is due, so one interval of the detection time is already spent.
        int multiplier = Math.max(2, igp.bfdMultiplier());
        int intervalMs = roundUp((double) holdOffMs / (multiplier - 1));
        return new Detection(holdOffMs, new Bundle.Bfd(Math.max(igp.bfdIntervalMs(), intervalMs), multiplier));
    }

    private static int roundUp(double ms) {
        return (int) Math.ceil(ms / STEP_MS) * STEP_MS;
    }
}
