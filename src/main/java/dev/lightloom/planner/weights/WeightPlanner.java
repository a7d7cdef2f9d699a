package dev.lightloom.planner.weights;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.WeightSettings;
import dev.lightloom.planner.draft.Draft;
import dev.lightloom.planner.routing.Drafts;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.topology.Budgets;
import dev.lightloom.planner.weights.protection.AlternateSearch;
import dev.lightloom.planner.weights.protection.Fit;
import dev.lightloom.planner.weights.search.WeightProblem;
import dev.lightloom.planner.weights.search.Weighting;
import dev.lightloom.support.Progress;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The planner's stage for weights and alternates. It never adds, moves or removes a link. */
public final class WeightPlanner {
    private WeightPlanner() {}

    /**
     * Optimizes weights if the inventory asks for that, and gives a best-effort plan every safe alternate.
     *
     * @param layout what the topology stage found; it may be a near miss, and so may the result
     * @param deployed the draft of the plan under repair, whose weights change only if the promise needs it
     * @param notes hears what the operator should know about the result
     */
    public static Layout plan(
            Layout layout, Budgets budgets, @Nullable Draft deployed, Progress progress, Consumer<String> notes) {
        Network network = layout.network();
        Design design = network.design();
        boolean optimizes =
                design.weights() == Design.Weights.OPTIMIZE && design.protection() != Design.Protection.RSVP;
        boolean completes = network.usesAlternates() && design.guarantee() == Design.Guarantee.BEST_EFFORT;
        if (layout.linkCount() == 0
                || !(optimizes || completes)
                || (deployed != null && mayStay(layout, budgets, deployed, optimizes))) {
            return layout;
        }
        if (!optimizes) {
            return withSafeAlternates(layout, budgets);
        }
        if (deployed != null || !network.usesAlternates()) {
            return WeightRepair.of(withNewLinksWeighed(layout, budgets, progress), budgets, progress);
        }
        WeightDesign.Outcome outcome = new WeightDesign(layout, budgets, link -> false)
                .by(network.inventory().weights().method(), progress);
        if (outcome.optimal() != null) {
            notes.accept(
                    outcome.optimal()
                            ? "the ILP proved that no allowed weights cover more pairs"
                            : "the ILP did not prove these weights optimal");
        }
        return outcome.best().layout();
    }

    /** A copy of the layout, with the same weights, in which every destination that can have a safe alternate has one. */
    public static Layout withSafeAlternates(Layout layout, Budgets budgets) {
        Layout copy = layout.copy(layout.slotsInUse());
        AlternateSearch.improve(Evaluator.of(copy).orElseThrow(), Fit.Limits.of(budgets));
        return copy;
    }

    /** Whether the layout keeps the promise and the limits, loses nothing that the deployed plan protected, and has no link to weigh. */
    private static boolean mayStay(Layout layout, Budgets budgets, Draft deployed, boolean optimizes) {
        Evaluator evaluator = Evaluator.of(layout).orElseThrow();
        return new Fit(evaluator, Fit.Limits.of(budgets)).measure().violations() == 0
                && Drafts.of(evaluator).losesNoMoreThan(deployed)
                && layout.links().noneMatch(link -> isNewlyListed(layout, link))
                && (!optimizes || withinLimits(layout));
    }

    private static boolean withinLimits(Layout layout) {
        WeightProblem problem = new WeightProblem(layout, link -> false);
        int[] allowed = problem.weightsOf(layout);
        return layout.links().allMatch(link -> allowed[link] == layout.weight(link))
                && new Weighting(problem, allowed).excess() == 0;
    }

    private static Layout withNewLinksWeighed(Layout layout, Budgets budgets, Progress progress) {
        if (!layout.network().usesAlternates() || layout.links().noneMatch(link -> isNewlyListed(layout, link))) {
            return layout;
        }
        return new WeightDesign(layout, budgets, link -> !isNewlyListed(layout, link))
                .by(WeightSettings.Method.SEARCH, progress)
                .best()
                .layout();
    }

    private static boolean isNewlyListed(Layout layout, int link) {
        return layout.terms(link).listed() != null && layout.terms(link).deployed() == null;
    }
}
