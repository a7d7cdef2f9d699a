package dev.lightloom.verify.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What one router may do with the traffic for one destination. */
sealed interface Forwarding {
    /** Every hop that may get some of the traffic. */
    List<Hop> hops();

    /** Every router that may get some of the traffic, and forward it by its destination. */
    default List<Integer> next() {
        List<Integer> next = new ArrayList<>();
        hops().forEach(hop -> next.add(hop.to()));
        return next;
    }

    /** The single things that it may do. */
    default Stream<Forwarding> parts() {
        return Stream.of(this);
    }

    /** Why some of the traffic may be dropped here, or on segments that are pushed here. */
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

    /**
     * Pushes segments, which take the traffic to their exit.
     *
     * @param forced the adjacencies before the first that is down
     * @param mayEmerge false if one of them is, or the node segment leads to a dead router
     */
    record Steered(SegmentList segments, Passage passage, List<Hop> forced, boolean mayEmerge) implements Forwarding {
        @Override
        public List<Hop> hops() {
            return List.of(segments.first());
        }

        @Override
        public List<Integer> next() {
            return mayEmerge ? List.of(segments.exit()) : List.of();
        }

        @Override
        public Optional<Cause> loss() {
            return passage.loss().or(() -> mayEmerge ? Optional.empty() : Optional.of(Cause.DEAD_SEGMENT));
        }
    }

    /** Does one of several things, and the plan cannot say which. */
    record Pick(List<Forwarding> options) implements Forwarding {
        @Override
        public List<Hop> hops() {
            return union(options, Forwarding::hops);
        }

        @Override
        public List<Integer> next() {
            return union(options, Forwarding::next);
        }

        @Override
        public Stream<Forwarding> parts() {
            return options.stream().flatMap(Forwarding::parts);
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
            return union(shares, Forwarding::hops);
        }

        @Override
        public List<Integer> next() {
            return union(shares, Forwarding::next);
        }

        @Override
        public Stream<Forwarding> parts() {
            return shares.stream().flatMap(Forwarding::parts);
        }

        @Override
        public Optional<Cause> loss() {
            return lossOf(shares);
        }
    }

    static Forwarding anyOf(List<Forwarding> options) {
        return options.size() == 1 ? options.get(0) : new Pick(options);
    }

    /** The lists are short and asked for very often, so a stream would cost more than the work. */
    private static <T> List<T> union(List<Forwarding> parts, Function<Forwarding, List<T>> items) {
        List<T> all = new ArrayList<>();
        for (Forwarding part : parts) {
            for (T item : items.apply(part)) {
                if (!all.contains(item)) {
                    all.add(item);
                }
            }
        }
        return all;
    }

    /** A loop comes first, since it counts even where a drop does not. */
    private static Optional<Cause> lossOf(List<Forwarding> parts) {
        return parts.stream().flatMap(part -> part.loss().stream()).min(Comparator.comparing(cause -> !cause.isLoop()));
    }
}
