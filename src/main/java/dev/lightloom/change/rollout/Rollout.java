package dev.lightloom.change.rollout;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way from one plan to another.
 *
 * @param start the network before the first step; null if there is no inventory to replay it with
 */
public record Rollout(@Nullable NetworkState start, List<Step> steps) {
    /** The order alone, with nothing replayed. */
    public static Rollout between(Plan before, Plan after) {
        return new Rollout(null, Schedule.unverified(before, after));
    }

    public static Rollout between(Inventory oldInventory, Plan before, Inventory newInventory, Plan after) {
        return Schedule.between(oldInventory, before, newInventory, after).rollout();
    }

    /** If this quick test passes and the new plan holds, the rollout has no lapse. If it fails, only the search can tell. */
    public static boolean isPlainlySafe(Inventory oldInventory, Plan before, Inventory newInventory, Plan after) {
        Stages stages = Stages.between(oldInventory, before, newInventory, after);
        return new Search(stages, new StepReplay(stages)).arrivesDirectly();
    }

    /** The steps in or after which the promise does not hold. */
    public List<Step> lapses() {
        return steps.stream().filter(Step::lapses).toList();
    }

    /** The steps that break something while they are being done. */
    public List<Step> interrupting() {
        return steps.stream().filter(step -> !step.interruptions().isEmpty()).toList();
    }
}
