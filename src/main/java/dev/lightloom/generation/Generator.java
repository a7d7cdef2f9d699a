package dev.lightloom.generation;

import dev.lightloom.planner.services.ServicePlanner;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.Planner;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.output.FileChange;
import dev.lightloom.render.output.OutputFolder;
import dev.lightloom.support.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Brings an output folder up to date with an inventory. */
public record Generator(Inventory inventory, Platforms platforms, Progress progress) {
    /**
     * How to run.
     *
     * @param check write nothing, and only say what is stale
     * @param reoptimize design afresh instead of repairing the folder's plan
     * @param force overwrite files that were edited by hand
     * @param savings also find out what a fresh design would cost
     */
    public record Options(boolean check, boolean reoptimize, boolean force, boolean savings) {}

    public Summary run(Path directory, Options options) {
        try (OutputFolder folder = options.check() ? OutputFolder.inspect(directory) : OutputFolder.open(directory)) {
            Optional<Plan> deployed = folder.previousPlan();
            Plan plan = deployed.map(old -> options.reoptimize()
                            ? planner().redesign(old)
                            : planner().repair(old))
                    .orElseGet(() -> planner().design());
            Summary.Origin origin = deployed.isEmpty() || options.reoptimize()
                    ? Summary.Origin.DESIGNED
                    : deployed.get().equals(plan) ? Summary.Origin.UNCHANGED : Summary.Origin.REPAIRED;
            Generation generation = Generation.of(inventory, plan, platforms, progress);
            Double freshCost = null;
            if (options.savings()) {
                freshCost = origin == Summary.Origin.DESIGNED
                        ? plan.cost()
                        : planner().redesign(plan).cost();
            }
            List<FileChange> changes = options.check()
                    ? folder.stale(generation.files())
                    : folder.write(generation.files(), options.force());
            return new Summary(
                    inventory.name(),
                    origin,
                    plan.links().size(),
                    plan.links().stream()
                            .mapToInt(link -> link.lightpaths().size())
                            .sum(),
                    plan.cost(),
                    freshCost,
                    generation.verification(),
                    directory.toString(),
                    !options.check(),
                    changes,
                    ServicePlanner.caveats(inventory));
        }
    }

    private Planner planner() {
        return new Planner(inventory, progress);
    }
}
