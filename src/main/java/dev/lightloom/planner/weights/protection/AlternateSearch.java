package dev.lightloom.planner.weights.protection;

import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Fault;
import dev.lightloom.planner.routing.Layout;
import dev.lightloom.planner.routing.LocalRepair;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.routing.Outage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Gives every destination that can have a safe alternate one. Each arc first tries the cover of all its destinations;
 * if traffic then overflows, loops or is still lost, it tries its other options, and keeps the best.
 */
public final class AlternateSearch {
    private static final int MOST_PASSES = 4;
    /** Beyond this much of the evaluator's work, options are explored only to end a loop. */
    private static final long MOST_WORK = 1_500_000_000L;

    private final Evaluator evaluator;
    private final Layout layout;
    private final Fit fit;
    private final AlternateCover cover;
    private final Outage outage;
    private final LocalRepair repair;
    private final double[] ignoredLoad;
    private Standing standing = new Standing(0, 0, 0, 0, 0, 0, 0);

    /** What one arc's alternates lead to. A loop is worse than a drop, since it floods links that other traffic needs. */
    private record Standing(double violations, int loops, int doomed, int faults, double cost, int gaps, int size) {
        static final Comparator<Standing> BY_HARM = Comparator.comparingDouble(Standing::violations)
                .thenComparingInt(Standing::loops)
                .thenComparingInt(Standing::doomed)
                .thenComparingInt(Standing::faults)
                .thenComparingDouble(Standing::cost);
        static final Comparator<Standing> BY_HARM_THEN_COVER =
                BY_HARM.thenComparingInt(Standing::gaps).thenComparingInt(Standing::size);
    }

    private AlternateSearch(Evaluator evaluator, Fit.Limits limits) {
        this.evaluator = evaluator;
        layout = evaluator.layout();
        fit = new Fit(evaluator, limits);
        cover = new AlternateCover(evaluator);
        outage = new Outage(layout);
        repair = new LocalRepair(layout, outage, evaluator.paths());
        ignoredLoad = new double[2 * layout.capacity()];
    }

    /** Improves the alternates of the evaluator's layout in place. Those of a deployed link change only to lessen harm. */
    public static void improve(Evaluator evaluator, Fit.Limits limits) {
        improve(evaluator, limits, router -> true);
    }

    /** The same, at some routers only. */
    public static void improve(Evaluator evaluator, Fit.Limits limits, IntPredicate routers) {
        AlternateSearch search = new AlternateSearch(evaluator, limits);
        int[] arcs = search.layout
                .links()
                .flatMap(link -> IntStream.of(2 * link, 2 * link + 1))
                .filter(arc -> routers.test(search.layout.tail(arc)) && !search.layout.steersByDestination(arc))
                .toArray();
        boolean changed = search.layout.network().usesAlternates();
        for (int pass = 0; pass < MOST_PASSES && changed; pass++) {
            changed = pass == 0;
            for (int arc : arcs) {
                changed |= search.improve(arc, pass > 0);
            }
        }
    }

    private boolean improve(int arc, boolean explore) {
        standing = measure(arc);
        evaluator.undo();
        boolean changed = attempt(arc, cover.best(arc));
        boolean troubled = standing.loops() > 0
                || (evaluator.work() < MOST_WORK
                        && (standing.violations() > 0
                                || standing.gaps() > 0
                                || faultsAround(arc, Fault.Kind.DROP) > 0));
        if (explore && troubled) {
            for (int[] option : cover.options(arc)) {
                changed |= attempt(arc, option);
            }
        }
        return changed;
    }

    private boolean attempt(int arc, int[] via) {
        if (Arrays.equals(via, layout.via(arc))) {
            return false;
        }
        layout.setVia(arc, via, true);
        Standing changed = measure(arc);
        boolean better = (layout.terms(arc >> 1).deployed() == null ? Standing.BY_HARM_THEN_COVER : Standing.BY_HARM)
                        .compare(changed, standing)
                < 0;
        if (better) {
            standing = changed;
            evaluator.keep();
        } else {
            evaluator.undo();
        }
        return better;
    }

    private Standing measure(int arc) {
        fit.measure();
        return new Standing(
                fit.violations(),
                faultsAround(arc, Fault.Kind.LOOP),
                cover.doomed(arc),
                evaluator.faults(),
                fit.cost(),
                cover.gaps(arc),
                layout.via(arc).length);
    }

    /** The faults of one kind under the failures that take this arc down along with others. One link alone cannot cause a loop. */
    private int faultsAround(int arc, Fault.Kind wanted) {
        Network network = layout.network();
        int[] count = new int[1];
        IntStream risks = IntStream.range(0, network.plant().riskCount()).filter(layout.path(arc >> 1)::failsWith);
        IntStream.concat(risks, IntStream.of(outage.ofRouter(layout.head(arc)))).forEach(failure -> {
            if (outage.select(failure) && layout.links().filter(outage::isDown).count() > 1) {
                IntStream.range(0, network.traffic().destinationCount())
                        .filter(network.traffic()::wanted)
                        .forEach(destination -> repair.replay(
                                destination,
                                false,
                                ignoredLoad,
                                (kind, router, unused) -> count[0] += kind == wanted ? 1 : 0));
            }
        });
        return count[0];
    }
}
