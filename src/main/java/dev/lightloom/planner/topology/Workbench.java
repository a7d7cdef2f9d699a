package dev.lightloom.planner.topology;

import static java.util.Objects.requireNonNull;

import dev.lightloom.planner.constraints.Appraisal;
import dev.lightloom.planner.constraints.Appraiser;
import dev.lightloom.planner.model.Arcs;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Patch;
import dev.lightloom.planner.protection.lfa.AlternatePicker;
import dev.lightloom.planner.routing.Delays;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.search.Metropolis;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A layout on which moves are tried, with its own evaluator and random numbers. One thread may use it at a time. */
final class Workbench {
    /** A move that passed on one bench, with the rise in energy that it was allowed. */
    record Lead(Patch patch, double allowance, boolean movedLinks) {}

    /** The price of a flaw, and the {@link Appraiser#setLeniency leniency}. */
    record Terms(double penalty, double leniency) {}

    /** How many faults of another's layout there are to aim at. */
    private static final int FAULTS_SAMPLED = 8;

    private final Layout layout;
    private final Evaluator evaluator;
    private final AlternatePicker picker;
    private final Appraiser appraiser;
    private final Moves moves;
    private final SplittableRandom random;
    private @Nullable Standing standing;
    private Terms terms = new Terms(0, 0);
    private double allowance;
    private long moveWork;

    /** The kept layout's appraisal, and what is wrong with it: faults by any non-negative number, scarce links, and slow paths. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Standing(Appraisal appraisal, IntUnaryOperator faultyArc, int[] culprits, List<Delays.Late> late) {}

    /** It must then {@link #reappraise} the layout, or {@link #copy} another bench. */
    Workbench(Layout start, Chains.Task task, Evaluator.Approach approach, SplittableRandom random) {
        this.random = random;
        layout = start.copy(start.capacity());
        evaluator = new Evaluator(layout, task.precision(), approach);
        picker = new AlternatePicker(evaluator);
        appraiser = task.appraiser(evaluator);
        moves = new Moves(evaluator, picker, task, random);
    }

    Layout layout() {
        return layout;
    }

    Appraisal kept() {
        return requireNonNull(standing).appraisal();
    }

    Terms terms() {
        return terms;
    }

    double energy() {
        return appraiser.energy(kept());
    }

    boolean isFlawless() {
        return kept().violations() == 0 && kept().losses() == 0;
    }

    long work() {
        return appraiser.work() + moveWork;
    }

    /** Evaluates the layout's changes in full, on new terms. They are then to be kept. */
    void reappraise(Terms next) {
        setTerms(next);
        appraiser.measure();
    }

    private void setTerms(Terms next) {
        terms = next;
        appraiser.setPenalties(next.penalty(), next.penalty());
        appraiser.setLeniency(next.leniency());
    }

    /** Takes over another's kept layout without evaluating it. Several benches may copy the same one at once. */
    void copy(Workbench other) {
        evaluator.assign(other.evaluator);
        setTerms(other.terms);
        Standing theirs = requireNonNull(other.standing);
        // The other bench moves on, and its faults with it.
        int[] arcs = random.ints(FAULTS_SAMPLED, 0, Integer.MAX_VALUE)
                .map(theirs.faultyArc())
                .toArray();
        standing = new Standing(theirs.appraisal(), from -> arcs[from % arcs.length], theirs.culprits(), theirs.late());
    }

    /** Makes a random move, and returns whether it passes. Then it is kept or undone. */
    boolean tryAny(Metropolis test) {
        allowance = test.allowance();
        return passes(layout.linkCount() > 0 && move(), moves.movedLinks());
    }

    /** The same for a move from another bench. */
    boolean tryOut(Lead lead) {
        allowance = lead.allowance();
        return passes(lead.patch().applyTo(layout), lead.movedLinks());
    }

    /** The move that has just passed. */
    Lead lead() {
        return new Lead(new Patch(layout), allowance, moves.movedLinks());
    }

    private boolean passes(boolean made, boolean movedLinks) {
        moveWork += 10L * layout.linkCount() + 100;
        return made
                && evaluator.route()
                && appraiser.energy(
                                energy() + allowance, movedLinks ? picker.mend(random.nextInt(Integer.MAX_VALUE)) : 0)
                        != Evaluator.REJECTED;
    }

    /** While something is wrong, half of the moves aim at it. */
    private boolean move() {
        if (isFlawless() || random.nextBoolean()) {
            return moves.any();
        }
        int[] culprits = requireNonNull(standing).culprits();
        List<Delays.Late> late = standing.late();
        int from = random.nextInt(Integer.MAX_VALUE);
        int faulty = standing.faultyArc().applyAsInt(from);
        if (!late.isEmpty() && ((faulty < 0 && culprits.length == 0) || random.nextBoolean())) {
            return moves.hasten(late.get(from % late.size()).arcs());
        }
        if (faulty >= 0 || culprits.length == 0) {
            return faulty >= 0 ? moves.relieve(faulty) : moves.any();
        }
        int newest = culprits[culprits.length - 1];
        return kept().sized().bundle(newest).shortfallGbps() > 0
                ? moves.relieve(Arcs.from(newest, random.nextInt(2)))
                : moves.economise(culprits[from % culprits.length]);
    }

    void keep() {
        evaluator.keep();
        Appraisal kept = appraiser.last();
        standing = new Standing(
                kept,
                kept.loading()::culprit,
                appraiser.culprits(),
                kept.shortfalls() == 0 ? List.of() : kept.loading().delays().late());
    }

    void undo() {
        evaluator.undo();
    }
}
