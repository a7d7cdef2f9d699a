package dev.lightloom.verify.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * One way that an LSP's traffic may take while routers repair it.
 *
 * @param bypasses those that bring it to a merge point
 * @param loss where and why it ends short of its tail
 */
record Journey(List<Hop> hops, List<BypassChoice.Candidate> bypasses, Optional<Loss> loss) {
    /** One for each combination of bypasses that the routers on the way may have chosen. */
    static List<Journey> all(Tunnel tunnel, Outage outage, BypassChoice choice, IpTopology topology) {
        return from(
                tunnel.path(),
                outage,
                choice,
                (hop, cause) -> new Loss(topology.name(hop.from()), tunnel.lsp().to(), cause, List.of()));
    }

    private static List<Journey> from(
            List<Hop> ahead, Outage outage, BypassChoice choice, BiFunction<Hop, Cause, Loss> lossAt) {
        List<Hop> live = liveStart(ahead, outage);
        if (live.size() == ahead.size()) {
            return List.of(new Journey(live, List.of(), Optional.empty()));
        }
        List<Hop> rest = ahead.subList(live.size(), ahead.size());
        List<Journey> journeys = new ArrayList<>();
        for (BypassChoice.Candidate bypass : choice.protecting(rest)) {
            List<Hop> around = liveStart(bypass.hops(), outage);
            if (around.size() < bypass.hops().size()) {
                journeys.add(new Journey(
                        joined(live, around), List.of(), Optional.of(lossAt.apply(rest.get(0), Cause.DEAD_BYPASS))));
                continue;
            }
            List<Hop> afterMerge = rest.stream()
                    .dropWhile(hop -> hop.from() != bypass.mergePoint())
                    .toList();
            from(afterMerge, outage, choice, lossAt)
                    .forEach(onward -> journeys.add(new Journey(
                            joined(joined(live, around), onward.hops()),
                            joined(List.of(bypass), onward.bypasses()),
                            onward.loss())));
        }
        return journeys.isEmpty()
                ? List.of(new Journey(live, List.of(), Optional.of(lossAt.apply(rest.get(0), Cause.NO_BYPASS))))
                : journeys;
    }

    /** Each hop as often as any one of the journeys crosses it. */
    static List<Hop> worstCrossings(List<Journey> journeys) {
        List<Hop> worst = new ArrayList<>();
        for (Journey journey : journeys) {
            List<Hop> more = new ArrayList<>(journey.hops());
            worst.forEach(more::remove);
            worst.addAll(more);
        }
        return worst;
    }

    private static List<Hop> liveStart(List<Hop> path, Outage outage) {
        return path.stream().takeWhile(hop -> !outage.isDown(hop)).toList();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
