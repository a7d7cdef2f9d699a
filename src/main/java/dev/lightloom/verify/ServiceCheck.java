package dev.lightloom.verify;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Service;
import dev.lightloom.plan.AdmittedService;
import dev.lightloom.plan.Plan;
import dev.lightloom.support.Figures;
import dev.lightloom.verify.replay.Failure;
import dev.lightloom.verify.replay.Outage;
import dev.lightloom.verify.replay.Outcome;
import dev.lightloom.verify.replay.Replay;
import dev.lightloom.verify.replay.ServiceReplay;
import dev.lightloom.verify.replay.State;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Every sold service is admitted and reaches its grade. Its load is part of every state that is replayed, so shared
 * backup capacity is checked with the demands.
 */
record ServiceCheck(Inventory inventory, Replay replay, Findings findings) {
    private static final double GRADE_SLACK = 1e-9;

    List<Verification.ServiceGrade> check(Plan plan) {
        Set<String> admitted = new HashSet<>();
        for (AdmittedService service : plan.services()) {
            if (!admitted.add(service.id())) {
                report(service.id(), "the plan admits this service twice");
            }
            checkTerms(service);
            checkPaths(service);
        }
        inventory.services().keySet().stream()
                .filter(name -> !admitted.contains(name))
                .forEach(name -> report(name, "the plan does not admit this service"));
        return replay.services().routed().isEmpty() ? List.of() : checkGrades();
    }

    private void checkTerms(AdmittedService service) {
        Service sold = inventory.services().get(service.id());
        if (sold == null) {
            report(service.id(), "the inventory has no such service");
        } else if (!sold.ends().equals(new Ends(service.from(), service.to()))
                || Math.abs(sold.gbps() - service.gbps()) > GRADE_SLACK) {
            report(
                    service.id(),
                    "the inventory asks for " + Figures.gbps(sold.gbps()) + " from "
                            + sold.ends().first() + " to " + sold.ends().second() + ", and the plan has "
                            + Figures.gbps(service.gbps()) + " from " + service.from() + " to " + service.to());
        }
        service.unprotectedFibers().stream()
                .filter(fiber -> !inventory.fibers().containsKey(fiber))
                .forEach(fiber -> report(service.id(), "the inventory has no fiber '" + fiber + "'"));
    }

    private void checkPaths(AdmittedService service) {
        TunnelCheck tunnels = new TunnelCheck(inventory, replay.topology(), findings);
        tunnels.checkPath(Finding.Kind.SERVICE, service.id(), service.from(), service.to(), service.primary());
        if (!service.backup().isEmpty()) {
            tunnels.checkPath(Finding.Kind.SERVICE, service.id(), service.from(), service.to(), service.backup());
        }
    }

    /** Grades are about fiber cuts, whether or not the design promises demands anything under them. */
    private List<Verification.ServiceGrade> checkGrades() {
        Map<String, Outage> cuts = new LinkedHashMap<>();
        inventory.fibers().keySet().forEach(fiber -> cuts.put(fiber, replay.outage(Failure.fiber(fiber))));
        if (!inventory.design().promise().failures().contains(Design.FailureKind.FIBER)) {
            OverloadCheck overloads = new OverloadCheck(replay, findings);
            cuts.forEach((fiber, outage) -> overloads.check(
                    Failure.fiber(fiber), State.REPAIRING, replay.services().load(Failure.fiber(fiber), outage)));
        }
        List<Verification.ServiceGrade> grades = new ArrayList<>();
        for (ServiceReplay.Routed routed : replay.services().routed()) {
            Service sold = inventory.services().get(routed.service().id());
            if (sold != null) {
                grades.add(checkGrade(sold, routed, cuts));
            }
        }
        return grades;
    }

    private Verification.ServiceGrade checkGrade(Service sold, ServiceReplay.Routed routed, Map<String, Outage> cuts) {
        List<String> interrupting = cuts.entrySet().stream()
                .filter(cut ->
                        routed.path(Failure.fiber(cut.getKey()), cut.getValue()).isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        List<String> unlisted = interrupting.stream()
                .filter(fiber -> !routed.service().unprotectedFibers().contains(fiber))
                .toList();
        if (!unlisted.isEmpty()) {
            report(
                    sold.name(),
                    "a cut of " + NameList.some(unlisted) + " interrupts it, and the plan does not list that");
        }
        double allOdds = odds(cuts.keySet());
        double achieved = allOdds == 0 ? 1 : 1 - odds(interrupting) / allOdds;
        if (achieved < sold.grade() - GRADE_SLACK) {
            report(
                    sold.name(),
                    "it achieves grade " + Figures.rounded(achieved, 4) + ", not " + Figures.rounded(sold.grade(), 4)
                            + ": it does not survive a cut of " + NameList.some(interrupting));
        }
        return new Verification.ServiceGrade(sold.name(), sold.grade(), achieved, interrupting);
    }

    private double odds(Collection<String> fibers) {
        return fibers.stream()
                .map(inventory::fiber)
                .mapToDouble(fiber -> switch (inventory.provisioning().failureOdds()) {
                    case EQUAL -> 1;
                    case LENGTH -> fiber.lengthKm();
                    case STATED -> Objects.requireNonNullElse(fiber.failureProbability(), 0.0);
                })
                .sum();
    }

    void check(Outcome outcome) {
        for (String id : replay.services().brokenPromises(outcome)) {
            findings.add(
                    Finding.Kind.SERVICE,
                    outcome.failure().name(),
                    State.REPAIRING,
                    id,
                    () -> "service " + id + " has full protection, and is interrupted");
        }
    }

    private void report(String service, String problem) {
        findings.add(Finding.Kind.SERVICE, service, problem);
    }
}
