package dev.lightloom.planner.weights;

import static dev.lightloom.planner.model.Arcs.linkOf;
import static dev.lightloom.planner.model.Arcs.reverse;

import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.protection.lfa.AlternateCover;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.search.Metropolis;
import dev.lightloom.planner.weights.search.WeightMoves;
import dev.lightloom.planner.weights.search.Weighting;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The moves of a {@link LoadedSearch}. It keeps the quick weighting, the layout and its alternates in step. */
final class LoadedMoves {
    private static final int LONGEST_BURST = 64;
    private static final int TRIES_PER_STEP = 50;

    private final WeightTask task;
    private final Evaluator evaluator;
    private final Layout layout;
    private final Weighting weighting;
    private final WeightMoves weights;
    private final AlternateCover cover;
    private final SplittableRandom random;
    private final int[] arcs;
    /** By arc: the destinations that the kept layout leaves without an alternate on purpose. */
    private final int[] gaps;

    private int[] overloaded = {};
    private int burstLength = 1;
    private boolean inBurst;
    private long work;

    LoadedMoves(WeightTask task, Evaluator evaluator, Weighting weighting, SplittableRandom random) {
        this.task = task;
        this.evaluator = evaluator;
        this.weighting = weighting;
        this.random = random;
        layout = evaluator.layout();
        weights = new WeightMoves(task.problem(), weighting, random);
        cover = new AlternateCover(evaluator);
        arcs = layout.arcs().toArray();
        gaps = new int[layout.arcSlots()];
    }

    /** One change, often aimed at a link that is in trouble. */
    void single() {
        int culprit = evaluator.culprit(random.nextInt(Integer.MAX_VALUE));
        int kind = random.nextInt(10);
        if (kind < 2) {
            changeAlternates(culprit >= 0 && random.nextBoolean() ? culprit : anyArc());
        } else if (kind < 4 && overloaded.length > 0) {
            raise(overloaded[random.nextInt(overloaded.length)]);
        } else if (kind < 5 && culprit >= 0) {
            int link = linkOf(arcFrom(layout.tail(random.nextBoolean() ? culprit : reverse(culprit))));
            weighting.set(link, weights.drawn(link));
        } else if (kind < 7 && weighting.excess() > 0) {
            weights.restoreOne();
        } else if (kind < 7 && task.sparing()) {
            tradeChange();
        } else {
            weights.any();
        }
    }

    /** Several steps of annealing on coverage alone. Returns by how much they raised the penalty. */
    double burst(Metropolis test) {
        inBurst = true;
        double start = weighting.penalty();
        for (int tries = 0, steps = 0; steps < burstLength && tries < TRIES_PER_STEP * burstLength; tries++) {
            double before = weighting.penalty();
            weights.any();
            if (weighting.excess() == 0 && test.passes(weighting.penalty() - before)) {
                weighting.keep();
                steps++;
            } else {
                weighting.undo();
            }
        }
        return weighting.penalty() - start;
    }

    private void raise(int link) {
        weighting.set(link, weighting.weight(link) + 1L + random.nextInt(2 * weighting.weight(link)));
    }

    /** Takes back a change, and half of the time makes another in its place. */
    private void tradeChange() {
        int[] changed = Arrays.stream(task.held())
                .filter(link -> weighting.weight(link) != task.anchor()[link])
                .toArray();
        int restored = changed.length == 0 ? -1 : changed[random.nextInt(changed.length)];
        if (restored >= 0) {
            weighting.set(restored, task.anchor()[restored]);
        }
        int other = weights.anyLink();
        if (other != restored && (restored < 0 || random.nextBoolean())) {
            weighting.set(other, weights.drawn(other));
        }
    }

    private void changeAlternates(int arc) {
        List<int[]> options = cover.options(arc);
        if (!layout.steersByDestination(arc)) {
            layout.setVia(arc, options.get(random.nextInt(options.size())), true);
        }
    }

    private int anyArc() {
        return arcs[random.nextInt(arcs.length)];
    }

    private int arcFrom(int router) {
        return layout.arcsFrom(router)[random.nextInt(layout.degree(router))];
    }

    /** Gives the layout the move's weights, and new alternates to the arcs that these leave short. */
    void route() {
        int[] changed = layout.links()
                .filter(link -> layout.weight(link) != weighting.weight(link))
                .toArray();
        Arrays.stream(changed).forEach(link -> layout.setWeight(link, weighting.weight(link)));
        evaluator.route();
        for (int i = 0; i < arcs.length && changed.length > 0; i++) {
            if (cover.gaps(arcs[i]) > gaps[arcs[i]]) {
                layout.setVia(arcs[i], cover.best(arcs[i]), true);
            }
        }
        work += (changed.length > 0 ? 8L : 1L) * arcs.length * layout.network().routerCount();
    }

    /** @param culprits the links that carry more than they or the equipment can */
    void keep(int[] culprits) {
        overloaded = culprits;
        evaluator.keep();
        weighting.keep();
        Arrays.stream(arcs).forEach(arc -> gaps[arc] = cover.gaps(arc));
        burstLength = inBurst ? Math.min(LONGEST_BURST, burstLength + 1) : burstLength;
        inBurst = false;
    }

    void undo() {
        evaluator.undo();
        weighting.undo();
        if (inBurst) {
            weighting.assign(task.problem().weightsOf(layout));
            burstLength = Math.max(1, 2 * burstLength / 3);
        }
        inBurst = false;
    }

    long work() {
        return work;
    }
}
