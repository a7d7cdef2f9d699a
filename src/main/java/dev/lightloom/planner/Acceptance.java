package dev.lightloom.planner;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.planner.draft.Draft;
import dev.lightloom.planner.routing.Drafts;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Fault;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.routing.Outage;
import dev.lightloom.planner.routing.Sizing;
import dev.lightloom.planner.topology.Budgets;
import dev.lightloom.support.Figures;
import dev.lightloom.support.FindingException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Turns a search's result into a draft, or says why it does not keep the promise and what the operator can do. */
final class Acceptance {
    private static final int MOST_SHOWN = 8;

    private Acceptance() {}

    /** The cost of a layout that keeps the promise and the budgets, and infinity for any other. */
    static double cost(Layout layout, Budgets budgets) {
        Evaluator evaluator = Evaluator.of(layout).orElseThrow();
        return problems(evaluator).isEmpty() && budgets.excess(evaluator) == 0
                ? Drafts.of(evaluator).cost(layout.network().inventory())
                : Double.POSITIVE_INFINITY;
    }

    private static List<String> problems(Evaluator evaluator) {
        Layout layout = evaluator.layout();
        String[] names = Drafts.names(layout);
        List<String> problems = new ArrayList<>();
        Sizing sizing = new Sizing(layout);
        layout.links()
                .filter(link -> sizing.of(link, evaluator.needGbps(link)).shortfallGbps() > 0)
                .forEach(link -> problems.add(shortfall(layout, link, names[link], sizing)));
        problems.addAll(sharedRisks(layout, names));
        if (evaluator.breaches() > 0) {
            Outage outage = new Outage(layout);

            evaluator
                    .listFaults()
                    .forEach(fault -> problems.add(outage.name(fault.failure(), link -> names[link]) + ": "
                            + describe(layout.network(), fault)));
        }
        return problems;
    }

    static Draft of(Layout layout, boolean repaired) {
        Evaluator evaluator = Evaluator.of(layout).orElseThrow();
        List<String> problems = problems(evaluator);
        if (problems.isEmpty()) {
            return Drafts.of(evaluator);
        }
        String shown = problems.stream().limit(MOST_SHOWN).collect(Collectors.joining("\n  ", "\n  ", ""));
        String more = problems.size() > MOST_SHOWN ? "\n  and " + (problems.size() - MOST_SHOWN) + " more" : "";
        throw new FindingException("found no plan that keeps the promise. In the nearest:" + shown + more + "\n"
                + advice(layout.network().design(), evaluator.breaches() > 0, repaired));
    }

    private static String shortfall(Layout layout, int link, String name, Sizing size) {
        if (!size.lit()) {
            return "link " + name
                    + " has no transceiver that suits its route, its stated values and the ports of both routers";
        }
        String cause = layout.terms(link).capacityGbps() > 0 ? "its stated " : "its largest bundle, of ";
        return "link " + name + " is short of capacity: it needs " + Figures.gbps(size.shortfallGbps()) + " more than "
                + cause + Figures.gbps(size.capacityGbps());
    }

    private static List<String> sharedRisks(Layout layout, String[] names) {
        List<String> problems = new ArrayList<>();
        layout.links().forEach(link -> {
            ListedLink listed = layout.terms(link).listed();
            if (listed != null && !listed.diverseFrom().isEmpty()) {
                layout.links()
                        .filter(other -> other > link
                                && listed.diverseFrom().contains(names[other])
                                && layout.path(link).sharesRiskWith(layout.path(other)))
                        .forEach(other -> problems.add("links " + names[link] + " and " + names[other]
                                + " must be diverse, but share a fiber or an SRLG"));
            }
        });
        return problems;
    }

    private static String describe(Network network, Fault fault) {
        String router = network.router(fault.router()).name();
        String destination = network.traffic().name(fault.destination());
        return switch (fault.kind()) {
            case DROP -> router + " has no working alternate for traffic to " + destination;
            case LOOP -> "traffic to " + destination + " loops through " + router;
            case SECOND_REPAIR -> "traffic that " + router + " repairs needs a second repair to reach " + destination;
            case CUT_OFF -> "no IP links are left between " + router + " and " + destination;
        };
    }

    private static String advice(Design design, boolean faults, boolean repaired) {
        List<String> ways = new ArrayList<>();
        if (repaired) {
            ways.add("--reoptimize, to design afresh");
        }
        if (design.topology() == Design.Topology.FIXED) {
            ways.add("design.topology: optimize, to let links be added");
        }
        if (design.weights() == Design.Weights.UNIFORM && design.topology() == Design.Topology.FIXED) {
            ways.add("design.weights: optimize");
        }
        if (faults && design.opticalProtection() == Design.OpticalProtection.NEVER) {
            ways.add("design.optical_protection: allowed");
        }
        if (design.effort() != Design.Effort.THOROUGH) {
            ways.add("design.effort: thorough");
        }
        ways.add(
                faults
                        ? "design.guarantee: best-effort, to protect what can be and list the rest"
                        : "more capacity, or a lower design.priority_fraction");
        return "Try " + String.join("; or ", ways) + ".";
    }
}
