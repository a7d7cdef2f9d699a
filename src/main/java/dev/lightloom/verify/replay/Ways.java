package dev.lightloom.verify.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.IntFunction;

/** Lists the ways from a router to a destination, over all equal-cost next hops and all picks, up to a limit. */
final class Ways {
    private final IntFunction<Forwarding> forwarding;
    private final int limit;
    private final List<Way> found = new ArrayList<>();

    private Ways(IntFunction<Forwarding> forwarding, int limit) {
        this.forwarding = forwarding;
        this.limit = limit;
    }

    static List<Way> from(int start, Destination destination, SortedMap<Integer, Forwarding> changes, int limit) {
        Ways ways = new Ways(router -> changes.getOrDefault(router, destination.nextHops(router)), limit);
        ways.extend(start, start, new ArrayList<>());
        return ways.found;
    }

    private void extend(int start, int router, List<Hop> hops) {
        if (hops.stream().anyMatch(hop -> hop.from() == router)) {
            found.add(new Way(start, List.copyOf(hops), Cause.LOOP));
            return;
        }
        Forwarding next = forwarding.apply(router);
        if (next.hops().isEmpty() || next.loss().isPresent()) {
            found.add(new Way(start, List.copyOf(hops), next.loss().orElse(null)));
        }
        for (Hop hop : next.hops()) {
            if (found.size() < limit) {
                hops.add(hop);
                extend(start, hop.to(), hops);
                hops.remove(hops.size() - 1);
            }
        }
    }
}
