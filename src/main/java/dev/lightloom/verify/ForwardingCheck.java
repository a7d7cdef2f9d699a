package dev.lightloom.verify;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Design;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import dev.lightloom.verify.Verification.FailureResult;
import dev.lightloom.verify.Verification.LinkLoad;
import dev.lightloom.verify.Verification.Peak;
import dev.lightloom.verify.Verification.Utilisation;
import dev.lightloom.verify.replay.Failure;
import dev.lightloom.verify.replay.Hop;
import dev.lightloom.verify.replay.IpTopology;
import dev.lightloom.verify.replay.Load;
import dev.lightloom.verify.replay.Outcome;
import dev.lightloom.verify.replay.Repairing;
import dev.lightloom.verify.replay.Replay;
import dev.lightloom.verify.replay.State;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds the three states of the forwarding model to the design's promise, and keeps the peak load of each link. */
final class ForwardingCheck {
    private final Design design;
    private final Replay replay;
    private final IpTopology topology;
    private final Findings findings;
    private final ServiceCheck services;
    private final LatencyCheck latency;
    private final LossCheck losses;
    private final OverloadCheck overloads;
    private final Load normal;
    private final double normalUtilisation;
    private final Peak[] peaks;
    private final Map<String, FailureResult> results = new HashMap<>();
    private final PriorityQueue<Map.Entry<FailureResult, Outcome>> mildestFirst =
            new PriorityQueue<>(Map.Entry.comparingByKey(FailureResult.WORST_FIRST.reversed()));

    ForwardingCheck(
            Design design, Plan plan, Replay replay, ServiceCheck services, LatencyCheck latency, Findings findings) {
        this.latency = latency;
        this.design = design;
        this.replay = replay;
        this.services = services;
        this.findings = findings;
        topology = replay.topology();
        losses = new LossCheck(design, plan, topology, findings);
        overloads = new OverloadCheck(replay, findings);
        normal = replay.normal();
        normalUtilisation = normal.worstUtilisation();
        peaks = topology.hops().stream()
                .map(hop -> peak(hop, normal, State.NORMAL, null))
                .toArray(Peak[]::new);
    }

    List<FailureResult> check(List<Failure> promised, Extent extent) {
        overloads.check(Failure.NONE, State.NORMAL, normal);
        losses.checkListedFailures(promised);
        List<Failure> failures = promised.stream()
                .filter(failure -> extent.replays().test(failure.name()))
                .toList();
        replay.forEach(failures, outcome -> {
            FailureResult result = check(outcome);
            results.put(result.name(), result);
            mildestFirst.add(Map.entry(result, outcome));
            if (mildestFirst.size() > extent.outcomesKept()) {
                mildestFirst.remove();
            }
            extent.progress().report("Verifying", (double) results.size() / failures.size());
        });
        return failures.stream()
                .map(failure -> requireNonNull(results.get(failure.name())))
                .toList();
    }

    private FailureResult check(Outcome outcome) {
        int before = findings.count();
        int unprotected = losses.checkRepairing(outcome);
        checkSecondRepairs(outcome);
        services.check(outcome);
        latency.checkConverged(outcome);

        Double repairing = replay.carriesWhileRepairing()
                ? checkLoad(
                        outcome.failure(), State.REPAIRING, outcome.repairing().load())
                : null;
        Double converged = null;
        int separated = outcome.converged().stranded().size();
        if (design.promise().restoreAll()) {
            losses.checkConverged(outcome);
            converged = checkLoad(
                    outcome.failure(), State.CONVERGED, outcome.converged().load());
        }
        int found = findings.count() - before;
        return new FailureResult(
                outcome.failure().name(),
                found + unprotected + separated == 0,
                found,
                outcome.outage().down().size() / 2,
                new Utilisation(normalUtilisation, repairing, converged),
                outcome.excusedDemands(),
                separated,
                unprotected,
                outcome.outage().cutOff(topology));
    }

    private void checkSecondRepairs(Outcome outcome) {
        if (design.promise().alternates() != Design.Alternates.SIMPLE
                || design.promise().guarantee() != Design.Guarantee.STRICT) {
            return;
        }
        for (Repairing.SecondRepair repair : outcome.repairing().secondRepairs()) {
            findings.add(
                    Finding.Kind.SECOND_REPAIR,
                    outcome.failure().name(),
                    State.REPAIRING,
                    repair.router(),
                    () -> repair.router() + " repairs traffic to " + repair.destination() + " through "
                            + repair.neighbour() + ", which must repair it again");
        }
    }

    /** Returns the worst utilisation. */
    private double checkLoad(Failure failure, State state, Load load) {
        overloads.check(failure, state, load);
        for (Hop hop : topology.hops()) {
            if (Load.exceeds(load.gbps(hop), peaks[hop.id()].peakGbps())) {
                peaks[hop.id()] = peak(hop, load, state, failure.name());
            }
        }
        return load.worstUtilisation();
    }

    private Peak peak(Hop hop, Load load, State state, @Nullable String failure) {
        return new Peak(
                topology.name(hop.from()), topology.name(hop.to()), normal.gbps(hop), load.gbps(hop), state, failure);
    }

    Map<String, Outcome> worstOutcomes() {
        return mildestFirst.stream()
                .collect(Collectors.toMap(entry -> entry.getKey().name(), Map.Entry::getValue, (one, other) -> one));
    }

    Utilisation worstUtilisation() {
        return new Utilisation(normalUtilisation, worst(Utilisation::repairing), worst(Utilisation::converged));
    }

    private @Nullable Double worst(Function<Utilisation, @Nullable Double> state) {
        return results.values().stream()
                .map(FailureResult::utilisation)
                .map(state)
                .filter(Objects::nonNull)
                .max(Double::compare)
                .orElse(null);
    }

    List<LinkLoad> linkLoads() {
        List<Link> links = topology.links();
        return IntStream.range(0, links.size())
                .mapToObj(link -> new LinkLoad(
                        links.get(link).id(),
                        links.get(link).capacityGbps(),
                        List.of(peaks[2 * link], peaks[2 * link + 1])))
                .toList();
    }
}
