package dev.lightloom.report;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.report.explain.FailureImpact;
import dev.lightloom.report.explain.Impacts;
import dev.lightloom.support.Figures;
import dev.lightloom.verify.NameList;
import dev.lightloom.verify.Proof;
import dev.lightloom.verify.Verifier;
import dev.lightloom.verify.replay.Failure;
import dev.lightloom.verify.replay.Hop;
import dev.lightloom.verify.replay.IpTopology;
import dev.lightloom.verify.replay.Load;
import dev.lightloom.verify.replay.Outcome;
import dev.lightloom.verify.replay.Replay;
import dev.lightloom.verify.replay.State;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The answers behind the map, worked out in advance so that the page needs no routing code. Links are known by their
 * place in the plan, and utilisation is that of a link's fuller direction, in tenths of a percent.
 *
 * @param repairedShare the share of normal traffic that is carried while repairing
 */
record WhatIfs(
        List<Integer> normal,
        List<Integer> peak,
        double repairedShare,
        List<State> promisedStates,
        SortedMap<String, Answer> answers) {

    private static final int MOST_LOSSES = 12;

    /**
     * One failure.
     *
     * @param repairs what each router does that has lost a next hop
     * @param repairLinks the alternates and bypass links onto which traffic is repaired
     * @param repairing pairs of a link and its utilisation, for links where it is not the repaired share of normal
     * @param converged the same, for links where it is not as normal
     */
    record Answer(
            boolean promised,
            boolean survived,
            List<String> fibers,
            List<Integer> down,
            List<String> switched,
            String cutOff,
            int excusedPairs,
            SortedMap<String, String> repairs,
            List<Integer> repairLinks,
            List<String> losses,
            List<String> losingRouters,
            List<String> servicesSwitched,
            List<String> servicesInterrupted,
            List<Integer> repairing,
            List<Integer> converged) {}

    /** {@code worstFirst} names the failures that must not be left out. */
    static WhatIfs of(Inventory inventory, Plan plan, Proof proof, List<String> worstFirst) {
        Replay replay = proof.replay() != null ? proof.replay() : Verifier.replay(inventory, plan);
        List<Integer> peak = proof.verification().links().stream()
                .map(link -> permille(Math.max(
                                link.directions().get(0).peakGbps(),
                                link.directions().get(1).peakGbps())
                        / link.capacityGbps()))
                .toList();
        WhatIfs whatIfs = new WhatIfs(
                utilisations(replay.topology(), replay.normal()),
                peak,
                replay.repairedShare(),
                promisedStates(inventory, replay),
                new TreeMap<>());
        Map<String, Failure> all = Failure.all(inventory, plan).stream()
                .collect(Collectors.toMap(Failure::name, failure -> failure, (a, b) -> a, LinkedHashMap::new));
        List<Failure> chosen = Stream.concat(worstFirst.stream(), all.keySet().stream())
                .distinct()
                .limit(Proof.outcomesKept(plan))
                .map(name -> requireNonNull(all.get(name)))
                .toList();
        Impacts impacts = new Impacts(inventory, plan, replay);
        Consumer<Outcome> answer = outcome -> whatIfs.answers.put(
                outcome.failure().name(), whatIfs.answer(replay.topology(), outcome, impacts.of(outcome)));
        chosen.stream()
                .map(failure -> proof.worst().get(failure.name()))
                .filter(Objects::nonNull)
                .forEach(answer);
        replay.forEach(
                chosen.stream()
                        .filter(failure -> !proof.worst().containsKey(failure.name()))
                        .toList(),
                answer);
        return whatIfs;
    }

    private static List<State> promisedStates(Inventory inventory, Replay replay) {
        return Stream.of(State.values())
                .filter(state -> switch (state) {
                    case NORMAL -> true;
                    case REPAIRING -> replay.carriesWhileRepairing();
                    case CONVERGED -> inventory.design().promise().restoreAll();
                })
                .toList();
    }

    private Answer answer(IpTopology topology, Outcome outcome, FailureImpact impact) {
        List<String> losses = new ArrayList<>(impact.losses().stream()
                .limit(MOST_LOSSES)
                .map(loss ->
                        (loss.state() == State.REPAIRING ? "While repairing, " : "After convergence, ") + loss.text())
                .toList());
        if (impact.losses().size() > MOST_LOSSES) {
            losses.add("and " + (impact.losses().size() - MOST_LOSSES) + " more");
        }
        return new Answer(
                impact.promised(),
                impact.survived(),
                outcome.failure().fibers(),
                links(outcome.outage().down()),
                impact.linksSwitched(),
                NameList.some(impact.cutOff()),
                impact.excusedPairs(),
                repairs(impact),
                links(outcome.repairing().repairHops()),
                losses,
                impact.losses().stream()
                        .map(FailureImpact.Lost::router)
                        .distinct()
                        .toList(),
                impact.servicesSwitched(),
                impact.servicesInterrupted(),
                changes(utilisations(topology, outcome.repairing().load()), repairedShare),
                changes(utilisations(topology, outcome.converged().load()), 1));
    }

    private static SortedMap<String, String> repairs(FailureImpact impact) {
        SortedMap<String, String> repairs = new TreeMap<>();
        for (FailureImpact.Repair repair : impact.repairs()) {
            String shared = repair.equalCost().isEmpty()
                    ? ""
                    : "over " + Figures.count(repair.equalCost().size(), "equal-cost link");
            repairs.put(
                    repair.router(),
                    repair.via().isEmpty()
                            ? shared
                            : "onto " + String.join(", ", repair.via()) + (shared.isEmpty() ? "" : ", and " + shared)
                                    + (repair.stacks().isEmpty() ? "" : "; pushes " + NameList.some(repair.stacks())));
        }
        return repairs;
    }

    private List<Integer> changes(List<Integer> utilisations, double shareOfNormal) {
        return IntStream.range(0, normal.size())
                .filter(link -> utilisations.get(link) != Math.round(shareOfNormal * normal.get(link)))
                .boxed()
                .flatMap(link -> Stream.of(link, utilisations.get(link)))
                .toList();
    }

    private static List<Integer> links(Collection<Hop> hops) {
        return hops.stream().map(Hop::link).distinct().toList();
    }

    private static List<Integer> utilisations(IpTopology topology, Load load) {
        return topology.hops().stream()
                .filter(hop -> hop.id() % 2 == 0)
                .map(hop -> permille(Math.max(load.utilisation(hop), load.utilisation(topology.reverse(hop)))))
                .toList();
    }

    /** Rounding never hides an overload. */
    private static int permille(double utilisation) {
        return (int) Math.max(Math.round(1000 * utilisation), Load.exceeds(utilisation, 1) ? 1001 : 0);
    }
}
