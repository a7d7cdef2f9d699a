package dev.lightloom.verify.replay;

import java.util.List;
import java.util.Optional;

/** What one router may do with the traffic for one destination. */
sealed interface Forwarding {
    /** Every hop that may get some of the traffic. */
    List<Hop> hops();

    /** Why some of the traffic may be dropped here. */
    Optional<Cause> loss();

    /** Shares it evenly among next hops. With none, it has arrived. */
    record Spread(List<Hop> hops) implements Forwarding {
        @Override
        public Optional<Cause> loss() {
            return Optional.empty();
        }
    }

    record Drop(Cause cause) implements Forwarding {
        @Override
        public List<Hop> hops() {
            return List.of();
        }

        @Override
        public Optional<Cause> loss() {
            return Optional.of(cause);
        }
    }

    /** Does one of several things, and the plan cannot say which. */
    record Pick(List<Forwarding> options) implements Forwarding {
        @Override
        public List<Hop> hops() {
            return hopsOf(options);
        }

        @Override
        public Optional<Cause> loss() {
            return lossOf(options);
        }
    }

    /** Divides it into equal shares, each with a fate of its own. */
    record Shares(List<Forwarding> shares) implements Forwarding {
        @Override
        public List<Hop> hops() {
            return hopsOf(shares);
        }

        @Override
        public Optional<Cause> loss() {
            return lossOf(shares);
        }
    }

    static Forwarding anyOf(List<Forwarding> options) {
        return options.size() == 1 ? options.get(0) : new Pick(options);
    }

    private static List<Hop> hopsOf(List<Forwarding> parts) {
        return parts.stream().flatMap(part -> part.hops().stream()).distinct().toList();
    }

    private static Optional<Cause> lossOf(List<Forwarding> parts) {
        return parts.stream().flatMap(part -> part.loss().stream()).findFirst();
    }
}
