package dev.lightloom.planner.weights;

import dev.lightloom.inventory.Design;
import dev.lightloom.planner.constraints.Appraisal;
import dev.lightloom.planner.constraints.Constraints;
import dev.lightloom.planner.constraints.IgpLoading;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.model.WeightRules;
import dev.lightloom.planner.protection.lfa.AlternateSearch;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.weights.search.WeightProblem;
import dev.lightloom.planner.weights.search.Weighting;
import dev.lightloom.support.Progress;
import org.jspecify.annotations.Nullable;

/** The planner's stage for weights and alternates. It never adds, moves or removes a link. */
public final class WeightPlanner {
    private WeightPlanner() {}

    /**
     * Optimizes weights if the inventory asks for that, and gives a best-effort plan every safe alternate.
     *
     * @param layout what the topology stage found; it may be a near miss, and so may the result
     * @param deployed the draft of the plan under repair, whose weights change only if the promise needs it
     *
     */
    public static Layout plan(
            Layout layout, Ledger limits, @Nullable Draft deployed, WeightMethod method, Progress progress) {
        Network network = layout.network();
        boolean optimizes = network.search().weights() == Design.Weights.OPTIMIZE;
        boolean completes = network.usesAlternates() && !network.promise().strict();
        if (layout.linkCount() == 0
                || !(optimizes || completes)
                || (deployed != null && mayStay(layout, limits, deployed))) {
            return layout;
        }
        if (!optimizes) {
            return withSafeAlternates(layout, limits);
        }
        if (deployed != null || !network.usesAlternates()) {
            return WeightRepair.of(withNewLinksWeighed(layout, limits, progress), limits, progress);
        }
        WeightDesign.Outcome outcome = new WeightDesign(layout, limits, link -> false).by(method, progress);
        if (outcome.optimal() != null && outcome.best().feasible()) {
            progress.note(
                    outcome.optimal()
                            ? "the ILP proved that no allowed weights cover more pairs, given Lemma 1 of its paper"
                            : "the ILP did not prove these weights optimal");
        }
        return outcome.best().layout();
    }

    /** A copy of the layout, with the same weights, in which every destination that can have a safe alternate has one. */
    public static Layout withSafeAlternates(Layout layout, Ledger limits) {
        Layout copy = layout.copy(layout.slotsInUse());
        AlternateSearch.improve(Evaluator.of(copy).orElseThrow(), Constraints.of(copy, limits));
        return copy;
    }

    /** Whether the layout keeps the promise and the limits, loses nothing that the deployed plan protected, and has no link to weigh. */
    private static boolean mayStay(Layout layout, Ledger limits, Draft deployed) {
        Evaluator evaluator = Evaluator.of(layout).orElseThrow();
        return Appraisal.of(new IgpLoading(evaluator), limits).violations() == 0
                && evaluator.draft().losesNoMoreThan(deployed)
                && layout.links().noneMatch(link -> isNewlyListed(layout, link))
                && withinLimits(layout);
    }

    /** The layout, with its weights brought back within the inventory's limits on them if they have left those. */
    public static Layout limited(Layout layout, Ledger limits, Progress progress) {
        return withinLimits(layout) ? layout : WeightRepair.of(layout, limits, progress);
    }

    /** Whether optimized weights keep to their ranges, and to the limits on changes and stretch. */
    public static boolean withinLimits(Layout layout) {
        if (layout.network().search().weights() != Design.Weights.OPTIMIZE || layout.linkCount() == 0) {
            return true;
        }
        WeightProblem problem = new WeightProblem(layout, link -> false);
        int[] allowed = problem.weightsOf(layout);
        // A deployed link may stay costed out.
        return layout.links()
                        .allMatch(link -> allowed[link] == layout.weight(link)
                                || (allowed[link] == layout.weight(link) - 1
                                        && WeightRules.isCostedOut(layout.network(), layout.weight(link))))
                && new Weighting(problem, allowed).excess() == 0;
    }

    private static Layout withNewLinksWeighed(Layout layout, Ledger limits, Progress progress) {
        if (!layout.network().usesAlternates() || layout.links().noneMatch(link -> isNewlyListed(layout, link))) {
            return layout;
        }
        return new WeightDesign(layout, limits, link -> !isNewlyListed(layout, link))
                .by(WeightMethod.SEARCH, progress)
                .best()
                .layout();
    }

    private static boolean isNewlyListed(Layout layout, int link) {
        return layout.terms(link).listed() != null && layout.terms(link).deployed() == null;
    }
}
