package dev.lightloom.change.rollout;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The steps from one network to another, each with the network that it leaves behind. Stages are built on demand, since few callers
 * render them.
 *
 * @param start the network before the first step
 * @param first the same, with the new inventory's settings
 */
public record Schedule(NetworkState start, Supplier<Stage> first, List<Leg> legs) {
    public record Leg(Step step, Supplier<Stage> stage) {}

    /** The old side must already have the names of the new one. */
    public static Schedule between(Inventory oldInventory, Plan before, Inventory newInventory, Plan after) {
        Stages stages = Stages.between(oldInventory, before, newInventory, after);
        Change change = stages.change();
        StepReplay replay = new StepReplay(stages);
        List<Leg> legs = new ArrayList<>();
        Position at = change.start();
        for (List<Move> moves : steps(new Search(stages, replay).run())) {
            Position from = at;
            Position to = moves.get(moves.size() - 1).to();
            Optional<Move> lapsing = moves.stream()
                    .filter(move ->
                            replay.at(from).isSafe() && !replay.of(move, from).isSafe())
                    .findFirst();
            Step step = step(
                    legs.size() + 1,
                    moves,
                    position -> replay.at(position).state(),
                    lapsing.map(new Remedies(stages, replay)::of).orElse(List.of()));
            legs.add(new Leg(step, () -> stages.configured(to)));
            at = to;
        }
        List<String> admissions = new ArrayList<>(change.tunnels().newServices());
        if (stages.terms().differ()
                || (admissions.isEmpty() && !newInventory.services().equals(oldInventory.services()))) {
            admissions.add("let the new inventory's traffic and promise take effect");
        }
        if (!admissions.isEmpty()) {
            NetworkState state = NetworkState.of(Verifier.verify(newInventory, after), List.of())
                    .state();
            legs.add(new Leg(admission(legs.size() + 1, admissions, state), () -> Stage.of(newInventory, after)));
        }
        return new Schedule(
                replay.at(change.start()).state(), () -> stages.configured(change.start()), List.copyOf(legs));
    }

    /** The order alone, with nothing drained or replayed. */
    static List<Step> unverified(Plan before, Plan after) {
        Change change = Change.between(before, after, Optional.empty());
        List<Move> moves = new ArrayList<>();
        for (List<Move> open = change.moves(change.start());
                !open.isEmpty();
                open = change.moves(open.get(0).to())) {
            moves.add(open.get(0));
        }
        List<Step> steps = new ArrayList<>();
        steps(moves).forEach(own -> steps.add(step(steps.size() + 1, own, position -> null, List.of())));
        if (!change.tunnels().newServices().isEmpty()) {
            steps.add(admission(steps.size() + 1, change.tunnels().newServices(), null));
        }
        return steps;
    }

    /** The weights at the two ends of a link make one step where one follows the other. */
    private static List<List<Move>> steps(List<Move> moves) {
        List<List<Move>> steps = new ArrayList<>();
        for (Move move : moves) {
            List<Move> last = steps.isEmpty() ? List.of() : steps.get(steps.size() - 1);
            if (last.size() == 1
                    && last.get(0).task().equals(move.task())
                    && !last.get(0).routers().equals(move.routers())) {
                last.add(move);
            } else {
                steps.add(new ArrayList<>(List.of(move)));
            }
        }
        return steps;
    }

    private static Step step(
            int number, List<Move> moves, Function<Position, @Nullable NetworkState> state, List<String> remedies) {
        List<Step.Turn> order = new ArrayList<>();
        for (Move move : moves) {
            for (String router : move.routers()) {
                Position reached =
                        router.equals(move.routers().get(move.routers().size() - 1)) ? move.to() : move.between();
                order.add(new Step.Turn(router, reached == null ? null : state.apply(reached)));
            }
        }
        Move last = moves.get(moves.size() - 1);
        return new Step(
                number,
                last.phase(),
                moves.stream().flatMap(move -> move.actions().stream()).toList(),
                state.apply(last.to()),
                order,
                last.interruptions(),
                remedies,
                null);
    }

    private static Step admission(int number, List<String> actions, @Nullable NetworkState state) {
        return new Step(number, Step.Phase.ADMIT_TRAFFIC, actions, state, List.of(), List.of(), List.of(), null);
    }

    public Rollout rollout() {
        return new Rollout(start, legs.stream().map(Leg::step).toList());
    }
}
