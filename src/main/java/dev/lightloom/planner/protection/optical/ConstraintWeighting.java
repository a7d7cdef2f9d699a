package dev.lightloom.planner.protection.optical;

import static dev.lightloom.planner.protection.optical.Rerouting.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Local search with weighted constraints (Morris, "The Breakout Method for Escaping from Local Minima", 1993). Each step
 * picks something that is wrong, makes the best change for it that does no harm, and otherwise gives it more weight. To
 * be cheaper than the best design so far is one of the constraints, so every design without a fault is a new best.
 */
public final class ConstraintWeighting {
    private static final int STEPS_PER_OPTION_MOVE = 7;
    private static final int STEPS_PER_SAVING = 10;
    private static final int STEPS_PER_HALVING = 2000;
    private static final double EXPENSE_WEIGHT_STEP = 1;
    private static final double ROUNDING = 1e-9;

    private final Mesh mesh;
    private final int size;
    private final Symmetry symmetry;
    private final Streams streams;
    private final Expenses expenses;
    private final SplittableRandom random;
    private boolean detours;
    private double expenseWeight = Congestion.UNIT;
    private double expense;
    private double bestExpense = Double.POSITIVE_INFINITY;
    private @Nullable MeshDesign best;
    private long steps;

    ConstraintWeighting(Mesh mesh, Symmetry symmetry, SplittableRandom random) {
        this.symmetry = symmetry;
        this.mesh = mesh;
        this.random = random;
        size = mesh.size();
        streams = new Streams(mesh, symmetry);
        expenses = new Expenses(mesh);
        expense = expenses.total(streams);
        IntStream.range(0, size * size).forEach(this::improveAlternate);
    }

    /** The cheapest design without a fault so far. */
    public Optional<MeshDesign> best() {
        return Optional.ofNullable(best);
    }

    MeshDesign current() {
        return streams.snapshot();
    }

    /** Every step counts for something, also one that follows no stream. */
    long work() {
        return streams.rerouting().work() + steps * size;
    }

    void allowDetours(boolean allowed) {
        detours = allowed;
    }

    /** Accepts only designs that are cheaper than the other search's best. */
    void mustBeat(ConstraintWeighting other) {
        bestExpense = other.bestExpense;
    }

    /** Goes on from a better design, which another search has found. */
    void adopt(MeshDesign better) {
        for (int edge = 0; edge < mesh.edges().size(); edge++) {
            streams.setOption(
                    edge,
                    mesh.edges().get(edge).options().indexOf(better.options().get(edge)));
        }
        IntStream.range(0, size * size)
                .forEach(arc -> streams.setAlternate(arc, better.alternates().get(arc)));
        expense = expenses.total(streams);
        bestExpense = expense;
        best = better;
    }

    /** Searches until it has a new best design, and says so, or until its work has reached the limit. */
    boolean improve(long workLimit) {
        while (work() < workLimit) {
            if (penalty() == 0 && overspend() == 0) {
                bestExpense = expense;
                best = streams.snapshot();
                return true;
            }
            if (overspend() > 0 && streams.faults().penalty() == 0 && expenses.reducible(streams).length == 0) {
                return false;
            }
            step();
        }
        return false;
    }

    private void step() {
        if (++steps % STEPS_PER_HALVING == 0) {
            streams.faults().halveWeights();
            streams.spectrum().halveWeights();
            expenseWeight /= 2;
        }
        Congestion faults = streams.faults();
        if (streams.spectrum().penalty() > 0 && (faults.penalty() == 0 || oneIn(STEPS_PER_SAVING))) {
            relieveFiber();
        } else if (faults.penalty() == 0 || (overspend() > 0 && oneIn(STEPS_PER_SAVING))) {
            save();
        } else {
            int fault = faults.overloaded(random.nextInt(faults.overloadedCount()));
            if (oneIn(STEPS_PER_OPTION_MOVE)) {
                tryOptionNear(fault);
            } else {
                mend(fault);
            }
        }
    }

    private double overspend() {
        return expense < bestExpense - ROUNDING ? 0 : 1 + (expense - bestExpense) / symmetry.order();
    }

    private double penalty() {
        return expenseWeight * overspend()
                + streams.faults().penalty()
                + streams.spectrum().penalty();
    }

    private void save() {
        int[] edges = expenses.reducible(streams);
        if (edges.length > 0 && !tryOption(pick(edges))) {
            expenseWeight += EXPENSE_WEIGHT_STEP;
        }
    }

    private void relieveFiber() {
        Congestion spectrum = streams.spectrum();
        int fiber = spectrum.overloaded(random.nextInt(spectrum.overloadedCount()));
        long before = spectrum.penalty();
        tryOption(pick(IntStream.range(0, mesh.edges().size())
                .filter(edge -> option(edge).crosses(fiber))
                .toArray()));
        if (spectrum.penalty() >= before) {
            spectrum.raiseWeight(fiber);
        }
    }

    private void mend(int fault) {
        long before = streams.faults().penalty();
        long least = Long.MAX_VALUE;
        int bestArc = NONE;
        int bestNode = NONE;
        int[] arcs = streams.culprits(fault);
        int start = random.nextInt(arcs.length);
        for (int i = 0; i < arcs.length && least >= before; i++) {
            int arc = arcs[(start + i) % arcs.length];
            long[] penalties = streams.penalties(arc);
            int node = cheapest(penalties, streams.alternate(arc));
            if (node != NONE && penalties[node] < least) {
                least = penalties[node];
                bestArc = arc;
                bestNode = node;
            }
        }
        if (least >= before) {
            streams.faults().raiseWeight(fault);
        }
        if (least <= before) {
            streams.setAlternate(bestArc, bestNode);
        }
    }

    /** Tries the link of a stream at fault, the link that is overloaded, or one that could take such a stream on. */
    private void tryOptionNear(int fault) {
        int culprit = pick(streams.culprits(fault));
        int arc =
                switch (random.nextInt(3)) {
                    case 0 -> culprit;
                    case 1 -> streams.rerouting().arcOf(fault);
                    default -> random.nextInt(size) * size + culprit % size;
                };
        if (arc / size != arc % size) {
            tryOption(streams.edge(arc));
        }
    }

    /** Gives the link another option and its users their best alternates, unless that makes matters worse. */
    private boolean tryOption(int edge) {
        Mesh.Edge link = mesh.edges().get(edge);
        int old = streams.option(edge);
        int[] others = IntStream.range(0, link.options().size())
                .filter(other -> other != old
                        && symmetry.allows(edge, other)
                        && (detours
                                || link.options().get(other).opticallyProtected()
                                || !link.isDetour(link.options().get(other))))
                .toArray();
        if (others.length == 0) {
            return false;
        }
        double before = penalty();
        int[] users = streams.users(edge);
        int[] alternates = Arrays.stream(users).map(streams::alternate).toArray();
        setOption(edge, pick(others));
        Arrays.stream(users).forEach(this::improveAlternate);
        if (penalty() <= before) {
            return true;
        }
        setOption(edge, old);
        IntStream.range(0, users.length).forEach(i -> streams.setAlternate(users[i], alternates[i]));
        return false;
    }

    private void setOption(int edge, int option) {
        streams.setOption(edge, option);
        expense = expenses.total(streams);
    }

    private void improveAlternate(int arc) {
        if (!streams.rerouting().needsAlternate(arc)) {
            return;
        }
        long[] penalties = streams.penalties(arc);
        int node = cheapest(penalties, NONE);
        if (streams.alternate(arc) == NONE) {
            // Even an alternate that is no use is set: only then does the stream count as lost.
            streams.setAlternate(
                    arc,
                    node != NONE
                            ? node
                            : IntStream.range(0, size)
                                    .filter(any -> any != arc / size && any != arc % size)
                                    .findFirst()
                                    .orElseThrow());
        } else if (node != NONE && penalties[node] < streams.faults().penalty()) {
            streams.setAlternate(arc, node);
        }
    }

    private int cheapest(long[] penalties, int except) {
        int cheapest = NONE;
        int start = random.nextInt(size);
        for (int i = 0; i < size; i++) {
            int node = (start + i) % size;
            if (node != except && penalties[node] < (cheapest == NONE ? Long.MAX_VALUE : penalties[cheapest])) {
                cheapest = node;
            }
        }
        return cheapest;
    }

    private LinkOption option(int edge) {
        return mesh.edges().get(edge).options().get(streams.option(edge));
    }

    private boolean oneIn(int odds) {
        return random.nextInt(odds) == 0;
    }

    private int pick(int[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
