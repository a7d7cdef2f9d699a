package dev.lightloom.verify.replay;

/**
 * How much of each router's traffic reaches the destination if all picks go well, and if they go badly. Routers are
 * settled from the destination outwards, and traffic that returns to one that is not settled counts as lost.
 */
final class Arrival {
    /** A share that is whole but for rounding. */
    static final double ALL = 1 - 1e-9;

    /** A good pick may lie behind a router of a loop, which one pass does not see. */
    private static final int PASSES_WITH_LOOPS = 8;

    private final double[] best;
    private final double[] worst;

    Arrival(Walk walk, int routers) {
        best = new double[routers];
        worst = new double[routers];
        settle(walk, false);
        for (int pass = 0; pass < (walk.hasLoop() ? PASSES_WITH_LOOPS : 1); pass++) {
            settle(walk, true);
        }
    }

    double best(int router) {
        return best[router];
    }

    double worst(int router) {
        return worst[router];
    }

    private void settle(Walk walk, boolean lucky) {
        int[] routers = walk.downstream();
        for (int i = routers.length - 1; i >= 0; i--) {
            (lucky ? best : worst)[routers[i]] = share(walk.forwarding(routers[i]), lucky);
        }
    }

    private double share(Forwarding forwarding, boolean lucky) {
        double[] onward = lucky ? best : worst;
        if (forwarding instanceof Forwarding.Spread spread) {
            double sum = 0;
            for (Hop hop : spread.hops()) {
                sum += onward[hop.to()];
            }
            return spread.hops().isEmpty() ? 1 : sum / spread.hops().size();
        } else if (forwarding instanceof Forwarding.Shares split) {
            return split.shares().stream()
                    .mapToDouble(part -> share(part, lucky))
                    .average()
                    .orElseThrow();
        } else if (forwarding instanceof Forwarding.Pick pick) {
            return pick.options().stream()
                    .mapToDouble(option -> share(option, lucky))
                    .reduce(lucky ? Math::max : Math::min)
                    .orElseThrow();
        } else if (forwarding instanceof Forwarding.Steered steered) {
            return steered.mayEmerge()
                    ? (lucky ? steered.passage().best() : steered.passage().worst())
                            * onward[steered.segments().exit()]
                    : 0;
        }
        return lucky && forwarding.loss().filter(Cause::isDoubt).isPresent() ? 1 : 0;
    }
}
