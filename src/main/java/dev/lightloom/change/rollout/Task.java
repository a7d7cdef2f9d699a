package dev.lightloom.change.rollout;

import dev.lightloom.change.rollout.Step.Phase;

/** One piece of work on the thing with this name: a link, a router, or nothing in particular. */
record Task(Kind kind, String name) {
    /** In the order in which they are tried. */
    enum Kind {
        LIGHT(Phase.LIGHT_WAVELENGTHS),
        GROW(Phase.BRING_UP),
        BRING_UP(Phase.BRING_UP),
        SWAP(Phase.MOVE_TRAFFIC),
        BYPASSES(Phase.MOVE_TRAFFIC),
        REWEIGHT(Phase.MOVE_TRAFFIC),
        ALTERNATES(Phase.MOVE_TRAFFIC),
        TUNNELS(Phase.MOVE_TRAFFIC),
        /** From alternates to RSVP-TE or back, which the forwarding model knows only for a whole network. */
        SWITCH_PROTECTION(Phase.MOVE_TRAFFIC),
        RETIRE_BYPASSES(Phase.TEAR_DOWN),
        SHRINK(Phase.TEAR_DOWN),
        TAKE_DOWN(Phase.TEAR_DOWN);

        private final Phase phase;

        Kind(Phase phase) {
            this.phase = phase;
        }

        Phase phase() {
            return phase;
        }
    }
}
