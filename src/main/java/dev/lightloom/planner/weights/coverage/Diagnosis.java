package dev.lightloom.planner.weights.coverage;

import static dev.lightloom.planner.model.Arcs.linkOf;

import dev.lightloom.planner.model.Drafts;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.protection.lfa.Losses;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Fault;
import dev.lightloom.planner.routing.ShortestPaths;
import dev.lightloom.planner.weights.coverage.UnprotectedPair.Reason;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds out why each pair that loses traffic has no protection. */
final class Diagnosis {
    private final Evaluator evaluator;
    private final Layout layout;
    private final Network network;

    private final String[] names;

    Diagnosis(Evaluator evaluator) {
        this.evaluator = evaluator;
        layout = evaluator.layout();
        network = layout.network();

        names = Drafts.names(layout);
    }

    List<UnprotectedPair> of(Losses losses) {
        return IntStream.range(0, network.routerCount())
                .boxed()
                .flatMap(router -> IntStream.range(0, network.routerCount())
                        .mapToObj(destination -> losses.cause(router, destination))
                        .flatMap(Optional::stream)
                        .map(fault -> describe(router, fault)))
                .toList();
    }

    private UnprotectedPair describe(int router, Fault fault) {
        ShortestPaths paths = evaluator.paths();
        int[] hops = IntStream.range(0, paths.nextHopCount(router, fault.destination()))
                .map(i -> paths.nextHop(router, fault.destination(), i))
                .toArray();
        return new UnprotectedPair(
                network.routerName(router),
                network.routerName(fault.destination()),
                Arrays.stream(hops).mapToObj(arc -> names[linkOf(arc)]).toList(),
                reason(router, hops, fault),
                layout.network().failures().name(fault.failure(), link -> names[link]));
    }

    private Reason reason(int router, int[] hops, Fault fault) {
        if (layout.degree(router) == 1) {
            return Reason.ONLY_LINK;
        }
        if (fault.kind() == Fault.Kind.CUT_OFF) {
            return Reason.ONLY_FIBER;
        }
        if (fault.router() != router || fault.kind() == Fault.Kind.LOOP) {
            return Reason.WAY_ROUND_FAILS;
        }
        if (hops.length > 1) {
            return Reason.SHARED_RISK;
        }
        int hop = hops[0];
        int[] loopFree = Arrays.stream(PairCounts.loopFreeArcs(evaluator, router, fault.destination()))
                .filter(arc -> arc != hop)
                .toArray();
        int[] independent = Arrays.stream(loopFree)
                .filter(arc -> !layout.path(linkOf(hop)).failsTogetherWith(layout.path(linkOf(arc))))
                .toArray();
        if (independent.length == 0) {
            return loopFree.length == 0 ? Reason.NO_LOOP_FREE_NEIGHBOUR : Reason.SHARED_RISK;
        }
        if (Arrays.stream(independent).noneMatch(arc -> layout.canRepair(hop, arc))) {
            return Reason.PLATFORM;
        }
        boolean configured = Arrays.stream(layout.via(hop, fault.destination()))
                .anyMatch(arc -> evaluator.paths().loopFree(arc, fault.destination()));
        return configured ? Reason.SHARED_RISK : Reason.NOT_CONFIGURED;
    }
}
