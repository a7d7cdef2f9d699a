package dev.lightloom.change.rollout;

import dev.lightloom.change.network.Alignment;
import dev.lightloom.change.rollout.Step.Phase;
import dev.lightloom.change.rollout.Task.Kind;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.verify.Verifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Orders tasks greedily: of those in the earliest phase that can start, it takes the first that keeps the promise, or
 * else the least harmful. A lapse in the result therefore does not prove that every order has one.
 */
final class Scheduler {
    private static final int MOST_OPTIONS = 12;

    /** Divided by routers times links, this is how many replays may be spent on options that are not taken. */
    private static final int SEARCH_EFFORT = 500_000;

    private final Plan before;
    private final Plan after;
    private final Work work = new Work();
    private final LinkWork links;
    private final RoutingWork routing;
    private final Set<Task> done = new HashSet<>();
    private final List<Step> steps = new ArrayList<>();
    private int spareReplays;

    Scheduler(Plan oldPlan, Plan newPlan) {
        before = new Alignment(oldPlan, newPlan).before();
        after = newPlan;
        links = new LinkWork(before, after, work);
        routing = new RoutingWork(before, after, work);
    }

    Rollout unverified() {
        while (!work.ready(done).isEmpty()) {
            take(options().get(0), null);
        }
        admit(routing.newServices(), () -> null);
        return new Rollout(null, List.copyOf(steps));
    }

    Rollout verified(Inventory oldInventory, Inventory newInventory) {
        SharedTerms terms = new SharedTerms(oldInventory, newInventory);
        StepReplay stepReplay = new StepReplay(
                links,
                routing,
                terms,
                Stream.concat(before.unprotected().stream(), after.unprotected().stream())
                        .toList());
        spareReplays = SEARCH_EFFORT
                / Math.max(1, newInventory.routers().size() * after.links().size());
        NetworkState start = stepReplay.replay(done);
        while (!work.ready(done).isEmpty()) {
            takeBest(options(), stepReplay);
        }
        List<String> admissions = new ArrayList<>(routing.newServices());
        if (terms.differ() || (admissions.isEmpty() && !newInventory.services().equals(oldInventory.services()))) {
            admissions.add("let the new inventory's traffic and promise take effect");
        }
        admit(admissions, () -> NetworkState.of(Verifier.verify(newInventory, after), List.of()));
        return new Rollout(start, List.copyOf(steps));
    }

    private void takeBest(List<List<Task>> options, StepReplay stepReplay) {
        List<Task> best = options.get(0);
        NetworkState bestState = stepReplay.replay(plus(best));
        for (int i = 1; i < options.size() && !bestState.promiseKept() && spareReplays > 0; i++) {
            spareReplays--;
            NetworkState state = stepReplay.replay(plus(options.get(i)));
            if (NetworkState.HARM.compare(state, bestState) < 0) {
                best = options.get(i);
                bestState = state;
            }
        }
        take(best, bestState);
    }

    /**
     * Each task of the earliest phase alone, and then each next change of the topology together with the alternates
     * that are still due, since old alternates may be loop-free only before it and new ones only after.
     */
    private List<List<Task>> options() {
        List<Task> ready = work.ready(done);
        List<Task> alternates =
                ready.stream().filter(task -> task.kind() == Kind.ALTERNATES).toList();
        Stream<List<Task>> alone = earliest(ready).stream().map(List::of);
        Stream<List<Task>> together =
                earliest(ready.stream()
                                .filter(task -> task.kind() != Kind.ALTERNATES)
                                .toList())
                        .stream()
                        .filter(task -> !alternates.isEmpty() && task.kind() != Kind.LIGHT)
                        .map(task -> Stream.concat(Stream.of(task), alternates.stream())
                                .toList());
        return Stream.concat(alone.limit(MOST_OPTIONS), together.limit(MOST_OPTIONS))
                .toList();
    }

    private List<Task> earliest(List<Task> tasks) {
        // What frees something that another task waits for is torn down before the rest.
        Comparator<Task> urgency = Comparator.comparing(
                        (Task task) -> task.kind().phase())
                .thenComparing(task -> task.kind().phase() == Phase.TEAR_DOWN && !work.isAwaited(task));
        return tasks.stream()
                .min(urgency)
                .map(first -> tasks.stream()
                        .filter(task -> urgency.compare(task, first) == 0)
                        .toList())
                .orElse(List.of());
    }

    private Set<Task> plus(List<Task> tasks) {
        Set<Task> all = new HashSet<>(done);
        all.addAll(tasks);
        return all;
    }

    private void take(List<Task> tasks, @Nullable NetworkState state) {
        done.addAll(tasks);
        steps.add(new Step(
                steps.size() + 1,
                tasks.get(0).kind().phase(),
                tasks.stream().flatMap(task -> work.actions(task).stream()).toList(),
                state));
    }

    private void admit(List<String> actions, Supplier<@Nullable NetworkState> state) {
        if (!actions.isEmpty()) {
            steps.add(new Step(steps.size() + 1, Phase.ADMIT_TRAFFIC, actions, state.get()));
        }
    }
}
