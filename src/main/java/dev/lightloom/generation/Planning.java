package dev.lightloom.generation;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.Planner;
import dev.lightloom.planner.constraints.NearMissException;
import dev.lightloom.support.Figures;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Progress;
import dev.lightloom.verify.Finding;
import dev.lightloom.verify.Proof;
import dev.lightloom.verify.Verification;
import dev.lightloom.verify.Verifier;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gets a verified plan. The verifier, not the planner, decides whether a deployed plan still holds. */
public record Planning(Inventory inventory, Progress progress) {
    private static final int MOST_REASONS = 3;

    /**
     * A plan that the verifier accepts.
     *
     * @param reasons why the deployed plan was repaired or improved, or was kept although a redesign was asked for
     */
    public record Result(Plan plan, Proof proof, Summary.Origin origin, List<String> reasons) {
        public Verification verification() {
            return proof.verification();
        }
    }

    public Result design() {
        return verified(planner().design(), Summary.Origin.DESIGNED, List.of());
    }

    /** The deployed plan if it holds, and otherwise the least change of it that does. */
    public Result repair(Plan deployed) {
        return repair(Deployment.of(deployed));
    }

    /** The same with what an earlier inventory tells: what was only renamed, and which repair can be rolled out safely. */
    public Result repair(Deployment running) {
        Deployment named = running.namedAsIn(inventory);
        Result result = repair(named.plan(), named.inventory());
        return result.origin() == Summary.Origin.UNCHANGED && !result.plan().equals(running.plan())
                ? new Result(result.plan(), result.proof(), Summary.Origin.RENAMED, result.reasons())
                : result;
    }

    private Result repair(Plan deployed, Optional<Inventory> earlier) {
        Proof standing = Verifier.prove(inventory, deployed, progress);
        Planner planner = planner();
        if (standing.verified() && planner.accepts(deployed)) {
            return new Result(deployed, standing, Summary.Origin.UNCHANGED, List.of());
        }
        try {
            Plan least = planner.repair(deployed);
            Plan plan = earlier.map(before -> new SafeRepair(before, deployed, inventory, progress).choose(least))
                    .orElse(least);
            return verified(
                    plan,
                    plan.equals(deployed) ? Summary.Origin.UNCHANGED : Summary.Origin.REPAIRED,
                    reasons(standing.verification()));
        } catch (NearMissException miss) {
            throw withRedesignTried(miss, deployed);
        }
    }

    private static List<String> reasons(Verification standing) {
        int hidden = standing.findingCount() - MOST_REASONS;
        return Stream.concat(
                        standing.findings().stream().limit(MOST_REASONS).map(Finding::text),
                        hidden > 0 ? Stream.of("and " + Figures.count(hidden, "more finding")) : Stream.empty())
                .toList();
    }

    private FindingException withRedesignTried(NearMissException miss, Plan deployed) {
        try {
            Plan fresh = redesign(deployed).plan();
            return new FindingException("found no repair of the deployed plan, but a redesign fits: --reoptimize gives "
                    + Figures.count(fresh.links().size(), "link") + " at a cost of " + Figures.plain(fresh.cost())
                    + ". In the nearest repair:" + miss.breaches().text());
        } catch (FindingException e) {
            return new FindingException(
                    "found neither a repair nor a redesign that keeps the promise, though one may exist. In the nearest repair:"
                            + miss.breaches().text());
        }
    }

    /** A fresh design that keeps the addresses, ports and frequencies of what survives. */
    public Result redesign(Plan deployed) {
        return verified(planner().redesign(named(deployed)), Summary.Origin.DESIGNED, List.of());
    }

    /** A fresh design, unless the deployed plan holds and that would be no better or is not found. */
    public Result reoptimize(Plan running) {
        Plan deployed = named(running);
        Proof standing = Verifier.prove(inventory, deployed, progress);
        Planner planner = planner();
        boolean holds = standing.verified() && planner.accepts(deployed);
        String outcome;
        try {
            Result fresh = verified(planner.redesign(deployed), Summary.Origin.DESIGNED, List.of());
            double saving = deployed.cost() - fresh.plan().cost();
            if (!holds
                    || saving > 0
                    || (saving == 0
                            && weightedStretch(fresh.verification()) <= weightedStretch(standing.verification()))) {
                return fresh;
            }
            outcome = "a fresh design would "
                    + (saving == 0
                            ? "be slower at the same cost"
                            : "cost " + Figures.plain(fresh.plan().cost())) + ", and --redesign takes it all the same";
        } catch (FindingException e) {
            if (!holds) {
                throw e;
            }
            outcome = "no fresh design was found";
        }
        return new Result(deployed, standing, Summary.Origin.UNCHANGED, List.of(outcome));
    }

    private static double weightedStretch(Verification verification) {
        return verification.stretch() == null ? 1 : verification.stretch().weighted();
    }

    /** The cheapest plan found that changes at most so many links. A repair that the plan needs is made in any case, and counts. */
    public Result reoptimize(Plan running, int mostChanges) {
        Plan deployed = named(running);
        Result repaired = repair(deployed);
        int budget = mostChanges
                - LinkChange.between(inventory, deployed, repaired.plan()).size();
        while (budget > 0) {
            Plan cheaper = economised(repaired.plan(), budget);
            int changes = LinkChange.between(inventory, deployed, cheaper).size();
            double saving = repaired.plan().cost() - cheaper.cost();
            if (saving > 0 && changes <= mostChanges) {
                return verified(
                        cheaper,
                        Summary.Origin.IMPROVED,
                        List.of("Changing " + Figures.count(changes, "link") + " saves " + Figures.plain(saving) + " ("
                                + Figures.percent(saving / repaired.plan().cost()) + ")"
                                + (repaired.origin() == Summary.Origin.REPAIRED ? " on a plain repair" : "")));
            }
            // Tunnels and services are laid last, and may have changed more links than the search foresaw.
            budget = saving > 0 ? budget - (changes - mostChanges) : 0;
        }
        return repaired.origin() == Summary.Origin.REPAIRED
                ? repaired
                : new Result(
                        deployed,
                        repaired.proof(),
                        Summary.Origin.UNCHANGED,
                        List.of("no saving was found within " + Figures.count(mostChanges, "changed link")));
    }

    private Plan economised(Plan holding, int changes) {
        try {
            return planner().economise(holding, changes);
        } catch (NearMissException e) {
            return holding;
        }
    }

    /** What a fresh design would cost in place of a plan that holds; that plan's own cost if none is found. */
    public double redesignedCost(Plan plan) {
        try {
            return redesign(plan).plan().cost();
        } catch (FindingException e) {
            return plan.cost();
        }
    }

    private Result verified(Plan plan, Summary.Origin origin, List<String> reasons) {
        return new Result(plan, Generation.verified(inventory, plan, progress), origin, reasons);
    }

    private Plan named(Plan deployed) {
        return Deployment.of(deployed).namedAsIn(inventory).plan();
    }

    private Planner planner() {
        return new Planner(inventory, progress);
    }
}
