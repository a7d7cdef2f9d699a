package dev.lightloom.planner.topology;

import dev.lightloom.planner.draft.Draft;
import dev.lightloom.planner.routing.Drafts;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.routing.RouteCatalog;
import dev.lightloom.support.Progress;
import java.util.stream.IntStream;

/** Brings a deployed design back within the promise with the least disruption, or leaves it alone if it still keeps it. */
public final class Repair {
    private static final double HOT = 0.6;
    private static final double COLD = 0.15;

    /** In links changed. */
    private static final double SMALL_REPAIR = 6;

    private static final double LONGEST_LOOK = 4;

    private final Network network;
    private final Budgets budgets;
    private final RouteCatalog catalog;
    private final Layout carried;
    private final LeastDisruption goal;

    private Repair(Network network, Budgets budgets, Draft deployed) {
        this.network = network;
        this.budgets = budgets;
        catalog = new RouteCatalog(network);
        carried = Drafts.toLayout(network, Carryover.of(network, catalog, deployed), true, Effort.room(network));
        goal = new LeastDisruption(carried);
    }

    /** The repaired layout, or the nearest miss. */
    public static Layout of(Network network, Budgets budgets, Draft deployed, Progress progress) {
        return new Repair(network, budgets, deployed).run(deployed, progress);
    }

    private Layout run(Draft deployed, Progress progress) {
        Layout layout = carried.copy(carried.capacity());
        Connectivity.ensure(layout, catalog);
        Evaluator evaluator = Evaluator.of(layout).orElseThrow();
        Merit asItStands = merit(evaluator);
        if (asItStands.feasible()
                && asItStands.price() == 0
                && Drafts.of(evaluator).losesNoMoreThan(deployed)) {
            return layout;
        }
        // What the operator runs today, a missing alternate included, is not for the picker to improve.
        layout.links()
                .filter(link -> layout.terms(link).deployed() != null)
                .flatMap(link -> IntStream.of(2 * link, 2 * link + 1))
                .filter(arc -> layout.via(arc).length == 0 && asItStands.feasible())
                .forEach(arc -> layout.setVia(arc, Layout.NO_ARCS, true));
        new Triangles(evaluator, catalog).close();
        Annealing.Outcome outcome = anneal(layout, Moves.Freedom.ADDITIONS, 1, progress);
        // A repair that touches many links is worth a longer look.
        double excess =
                outcome.merit().feasible() ? outcome.merit().price() / goal.unit() - SMALL_REPAIR : LONGEST_LOOK;
        if (excess > 0) {
            outcome = anneal(outcome.layout(), Moves.Freedom.ADDITIONS, Math.min(LONGEST_LOOK, 1 + excess), progress);
        }
        if (!outcome.merit().feasible()) {
            outcome = anneal(outcome.layout(), Moves.Freedom.ANYTHING, 2 * LONGEST_LOOK, progress);
        }
        return takeBackNeedlessChanges(outcome.layout());
    }

    private Annealing.Outcome anneal(Layout start, Moves.Freedom freedom, double length, Progress progress) {
        long work = (long) (length * Effort.toRepair(network));
        return Annealing.run(
                start,
                new Annealing.Task("Repairing", goal, budgets, catalog, freedom, Evaluator.Precision.EXACT),
                new Annealing.Schedule(length > 1 ? Effort.chains(network) : 1, work, HOT, COLD),
                progress);
    }

    /** Annealing leaves a few changes that nothing needs any more. */
    private Layout takeBackNeedlessChanges(Layout layout) {
        Evaluator evaluator = Evaluator.of(layout).orElseThrow();
        Merit best = merit(evaluator);
        for (int arc = 0; arc < 2 * carried.slotsInUse(); arc++) {
            if (goal.stillThere(layout, arc >> 1) && goal.changed(layout, arc) && !carried.steersByDestination(arc)) {
                layout.setVia(arc, carried.via(arc), true);
                Merit merit = merit(evaluator);
                if (merit.compareTo(best) < 0) {
                    best = merit;
                    evaluator.keep();
                } else {
                    evaluator.undo();
                }
            }
        }
        return layout;
    }

    private Merit merit(Evaluator evaluator) {
        Appraiser appraiser = new Appraiser(evaluator, goal, budgets);
        evaluator.route();
        appraiser.score(Double.POSITIVE_INFINITY, 0);
        return appraiser.merit();
    }
}
