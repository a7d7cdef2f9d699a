package dev.lightloom.generation;

import dev.lightloom.change.network.NetworkChange;
import dev.lightloom.change.network.NetworkDiff;
import dev.lightloom.change.rollout.NetworkState;
import dev.lightloom.change.rollout.Rollout;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.SearchSettings;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.Planner;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Progress;
import dev.lightloom.verify.Verifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Chooses among repairs by their rollouts: the least disruptive one that needs no lapse, or failing that the one with the fewest.
 * No other is taken if it takes more down. */
record SafeRepair(Inventory before, Plan deployed, Inventory after, Progress progress) {
    private static final int OTHER_SEEDS = 2;

    /** In routers times links. Beyond it a rollout has too few replays left for a search, and each takes too long for {@code generate}. */
    private static final int LARGEST = 30_000;

    /** @param least the repair that disrupts the least */
    Plan choose(Plan least) {
        // A plan that was edited by hand may not be the one that the stored inventory led to.
        if (after.routers().size() * least.links().size() > LARGEST
                || !Verifier.verify(before, deployed).verified()
                || Rollout.isPlainlySafe(before, deployed, after, least)) {
            return least;
        }
        Rollout rollout = Rollout.between(before, deployed, after, least);
        NetworkState start = rollout.start();
        // Where the promise is broken already, no order can keep it.
        int fewest =
                start == null || !start.promiseKept() ? 0 : rollout.lapses().size();
        Plan best = least;
        Set<Plan> tried = new HashSet<>(List.of(least));
        for (Iterator<Supplier<Plan>> others = others().iterator(); others.hasNext() && fewest > 0; ) {
            Optional<Plan> other = verified(others.next()).filter(tried::add);
            if (other.isPresent() && disruptions(other.get()) <= disruptions(least)) {
                Rollout its = Rollout.between(before, deployed, after, other.get());
                if (its.lapses().size() < fewest
                        && its.interrupting().size() <= rollout.interrupting().size()) {
                    fewest = its.lapses().size();
                    best = other.get();
                }
            }
        }
        return best;
    }

    private long disruptions(Plan plan) {
        return NetworkDiff.between(deployed, plan).stream()
                .filter(change -> change.traffic() == NetworkChange.Traffic.DISRUPTED)
                .count();
    }

    /** Links that only grow move no traffic, so that repair comes first. */
    private List<Supplier<Plan>> others() {
        List<Supplier<Plan>> others = new ArrayList<>(List.of(() -> new Planner(after, progress).reinforce(deployed)));
        SearchSettings search = after.design().search();
        for (int step = 1; step <= OTHER_SEEDS; step++) {
            Inventory reseeded =
                    after.withDesign(after.design().with(search.withEffort(search.effort(), search.seed() + step)));
            others.add(() -> new Planner(reseeded, progress).repair(deployed));
        }
        return others;
    }

    private Optional<Plan> verified(Supplier<Plan> repair) {
        try {
            return Optional.of(repair.get())
                    .filter(plan -> Verifier.verify(after, plan).verified());
        } catch (FindingException none) {
            return Optional.empty();
        }
    }
}
