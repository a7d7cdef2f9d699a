package dev.lightloom.planner.allocation;

import dev.lightloom.inventory.Prefix;
import java.util.Comparator;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Prefixes in use. Two clash when one contains the other. */
final class AddressSpace implements Occupancy<Prefix> {
    /** Nested prefixes are not held, so a newcomer that overlaps any overlaps one of its two neighbours. */
    private final TreeSet<Prefix> outermost =
            new TreeSet<>(Comparator.comparing(Prefix::ipv6).thenComparing(Prefix::address));

    @Override
    public boolean isFree(Prefix prefix) {
        return overlapping(prefix.network()).isEmpty();
    }

    @Override
    public void add(Prefix prefix) {
        Prefix network = prefix.network();
        for (Optional<Prefix> other = overlapping(network); other.isPresent(); other = overlapping(network)) {
            if (other.get().contains(network)) {
                return;
            }
            outermost.remove(other.get());
        }
        outermost.add(network);
    }

    private Optional<Prefix> overlapping(Prefix network) {
        return Stream.concat(Stream.ofNullable(outermost.floor(network)), Stream.ofNullable(outermost.higher(network)))
                .filter(network::overlaps)
                .findFirst();
    }
}
