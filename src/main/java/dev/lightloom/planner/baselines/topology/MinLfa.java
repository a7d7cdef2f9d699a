package dev.lightloom.planner.baselines.topology;

import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.resources.Sizing;
import dev.lightloom.planner.routing.Evaluator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Adds the cheapest of several complete sets of per-destination alternates to a design (the dissertation's section 3.3.4). */
final class MinLfa {
    /** The dissertation's G. */
    private static final int SETS = 10;

    /** A layout with its cost. */
    record Priced(Layout layout, double cost) {}

    private final Layout layout;
    private final Evaluator evaluator;
    private final PortCost objective;
    private final Random random;

    private MinLfa(Layout bare, Random random) {
        this.random = random;
        layout = bare.copy(0);
        evaluator = Evaluator.of(layout).orElseThrow();
        // Traffic that has no alternate yet is dropped, which is no fault of the candidate being priced.
        objective = new PortCost(new Sizing(layout), 0);
    }

    /** Empty if no attempt found a complete set. */
    static Optional<Priced> protect(Layout bare, long seed) {
        Random seeds = new Random(seed);
        return LongStream.generate(seeds::nextLong).limit(SETS).boxed().toList().parallelStream()
                .flatMap(each -> new MinLfa(bare, new Random(each)).attempt().stream())
                .min(Comparator.comparingDouble(Priced::cost));
    }

    private Optional<Priced> attempt() {
        boolean complete = new DestinationAlternates(evaluator)
                .choose(pairs -> Collections.shuffle(pairs, random), this::cheapest);
        return complete && evaluator.breaches() == 0
                ? Optional.of(new Priced(layout, evaluator.evaluate(objective, Evaluator.REJECTED)))
                : Optional.empty();
    }

    private int cheapest(int arc, int destination, IntStream valid) {
        List<Integer> candidates = new ArrayList<>(valid.boxed().toList());
        Collections.shuffle(candidates, random);
        double floor = evaluator.evaluate(objective, Evaluator.REJECTED);
        int cheapest = -1;
        double least = Evaluator.REJECTED;
        for (int i = 0; i < candidates.size() && least > floor; i++) {
            layout.steer(arc, destination, layout.only(candidates.get(i)));
            double cost = evaluator.evaluate(objective, least);
            evaluator.undo();
            if (cost < least) {
                least = cost;
                cheapest = candidates.get(i);
            }
        }
        if (cheapest >= 0) {
            layout.steer(arc, destination, layout.only(cheapest));
            evaluator.evaluate(objective, Evaluator.REJECTED);
            evaluator.keep();
        }
        return cheapest;
    }
}
