package dev.lightloom.verify.replay;

import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.plan.Bypass;
import dev.lightloom.plan.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Which of a plan's facility bypasses (RFC 4090) a router may give an LSP. It chooses before anything has failed. */
final class BypassChoice {
    /** A bypass whose links form a path. */
    record Candidate(String id, Hop protectedHop, List<Hop> hops) {
        int mergePoint() {
            return hops.get(hops.size() - 1).to();
        }

        long igpCost() {
            return hops.stream().mapToLong(Hop::weight).sum();
        }
    }

    private final IpTopology topology;
    private final Map<Integer, List<Candidate>> byRouter = new HashMap<>();

    BypassChoice(Plan plan, IpTopology topology) {
        this.topology = topology;
        for (Bypass bypass : plan.bypasses()) {
            topology.hop(bypass.router(), bypass.link())
                    .ifPresent(hop -> topology.path(bypass.router(), bypass.merge(), bypass.links())
                            .ifPresent(path -> byRouter.computeIfAbsent(hop.from(), unused -> new ArrayList<>())
                                    .add(new Candidate(bypass.id(), hop, path))));
        }
    }

    /** The bypasses that may protect the first hop of what is left of an LSP. All have one merge point. */
    List<Candidate> protecting(List<Hop> ahead) {
        Hop hop = ahead.get(0);
        List<Candidate> own = byRouter.getOrDefault(hop.from(), List.of());
        return topology.router(hop.from()).platform().has(RouterPlatform.Trait.CHOOSES_BYPASS)
                ? matched(own, ahead)
                : bound(own, ahead);
    }

    /** The interface's own bypass to the next-next hop, or else to the next hop. */
    private static List<Candidate> bound(List<Candidate> own, List<Hop> ahead) {
        for (int position = Math.min(1, ahead.size() - 1); position >= 0; position--) {
            for (Candidate bypass : own) {
                if (bypass.protectedHop().equals(ahead.get(0))
                        && bypass.mergePoint() == ahead.get(position).to()) {
                    return List.of(bypass);
                }
            }
        }
        return List.of();
    }

    /**
     * Nokia's "PLR bypass LSP selection rules": any bypass of the router that avoids the next hop, or failing that the
     * link, whatever it was planned for.
     */
    private static List<Candidate> matched(List<Candidate> own, List<Hop> ahead) {
        Hop hop = ahead.get(0);
        List<Candidate> aroundRouter = nearestAndCheapest(own, ahead, step -> step.to() != hop.to());
        return aroundRouter.isEmpty() ? nearestAndCheapest(own, ahead, step -> !step.equals(hop)) : aroundRouter;
    }

    /** A tie goes to whichever came up first, so it can go either way. */
    private static List<Candidate> nearestAndCheapest(List<Candidate> own, List<Hop> ahead, Predicate<Hop> allowed) {
        for (Hop downstream : ahead) {
            List<Candidate> suitable = own.stream()
                    .filter(bypass -> bypass.mergePoint() == downstream.to()
                            && bypass.hops().stream().allMatch(allowed))
                    .toList();
            if (!suitable.isEmpty()) {
                long least =
                        suitable.stream().mapToLong(Candidate::igpCost).min().orElseThrow();
                return suitable.stream()
                        .filter(bypass -> bypass.igpCost() == least)
                        .toList();
            }
        }
        return List.of();
    }
}
