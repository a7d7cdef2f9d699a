package dev.lightloom.planner.topology;

import static dev.lightloom.planner.model.Arcs.linkOf;

import dev.lightloom.planner.constraints.Appraisal;
import dev.lightloom.planner.constraints.Overlay;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.Drafts;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.support.Progress;
import java.util.Optional;

/** Brings a deployed design back within the promise with the least disruption, or leaves it alone if it still keeps it. */
public final class Repair implements TopologySearch {
    private static final double HOT = 0.6;
    private static final double COLD = 0.15;

    /** In links changed. */
    private static final double SMALL_REPAIR = 6;

    private static final double LONGEST_LOOK = 4;

    private final Draft running;
    private final Layout carried;
    private final LeastDisruption goal;
    private final boolean inPlace;

    /** @param running what {@link Carryover} left of the deployed design */
    public Repair(Network network, Draft running) {
        this(network, running, false);
    }

    /** @param inPlace whether to let the deployed links grow where that does, although new ones would be the smaller change */
    public Repair(Network network, Draft running, boolean inPlace) {
        this.inPlace = inPlace;
        this.running = running;
        carried = Drafts.toLayout(network, running, true, Workload.room(network));
        goal = new LeastDisruption(carried);
    }

    @Override
    public Layout design(Network network, Ledger limits, Progress progress) {
        Layout layout = carried.copyOn(network, carried.capacity());
        Connectivity.ensure(layout);
        Evaluator evaluator = Evaluator.of(layout).orElseThrow();
        Chains.Task adding = task(limits, Overlay.NONE, Moves.Freedom.ADDITIONS);
        Appraisal asItStands = adding.appraiser(evaluator).measure();
        boolean feasible = asItStands.score().feasible();
        if (feasible
                && (inPlace || asItStands.price() == 0)
                && evaluator.draft().losesNoMoreThan(running)) {
            return layout;
        }
        // What the operator runs today, a missing alternate included, is not for the picker to improve.
        layout.arcs()
                .filter(arc -> feasible && layout.terms(linkOf(arc)).deployed() != null && layout.via(arc).length == 0)
                .forEach(arc -> layout.setVia(arc, Layout.NO_ARCS, true));
        new Triangles(evaluator).close();
        long work = Workload.toRepair(network);
        Chains.Outcome outcome = anneal(layout, adding, (double) work / Workload.chains(network), progress);
        // A repair that touches many links is worth a longer look.
        double excess = outcome.score().feasible() ? outcome.price() / goal.unit() - SMALL_REPAIR : LONGEST_LOOK;
        if (excess > 0) {
            outcome = anneal(outcome.layout(), adding, Math.min(LONGEST_LOOK, 1 + excess) * work, progress);
        }
        return finish(outcome, adding, (double) work, progress);
    }

    @Override
    public Optional<Layout> mend(Layout nearMiss, Overlay later, Ledger limits, Progress progress) {
        Chains.Task adding = task(limits, later, Moves.Freedom.ADDITIONS);
        double work = (double) Workload.toMend(nearMiss.network());
        return Optional.of(
                finish(anneal(nearMiss.copy(carried.capacity()), adding, work, progress), adding, work, progress));
    }

    /** Deployed links move only if no repair was found without that. What interrupts traffic is worth a long search. */
    private Layout finish(Chains.Outcome sofar, Chains.Task adding, double work, Progress progress) {
        Chains.Outcome outcome = sofar.score().feasible()
                ? sofar
                : anneal(
                        sofar.layout(),
                        task(adding.limits(), adding.overlay(), Moves.Freedom.ANYTHING),
                        2 * LONGEST_LOOK * work,
                        progress);
        return new Footprint(carried).takeBackNeedlessAlternates(outcome.layout(), adding);
    }

    private Chains.Task task(Ledger limits, Overlay overlay, Moves.Freedom freedom) {
        return new Chains.Task("Repairing", goal, limits, overlay, freedom, Evaluator.Precision.EXACT, null);
    }

    private static Chains.Outcome anneal(Layout start, Chains.Task task, double work, Progress progress) {
        return Chains.run(
                start, task, new Chains.Schedule(Workload.chains(start.network()), (long) work, HOT, COLD), progress);
    }
}
