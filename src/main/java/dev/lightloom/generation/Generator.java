package dev.lightloom.generation;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.write.InventoryWriter;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.services.ServiceCaveats;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.output.FileChange;
import dev.lightloom.render.output.OutputFolder;
import dev.lightloom.report.Report;
import dev.lightloom.support.Json;
import dev.lightloom.support.Parallel;
import dev.lightloom.support.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings an output folder up to date with an inventory. */
public record Generator(Inventory inventory, Platforms platforms, Progress progress) {
    /** What to do with the folder's plan: see the methods of {@link Planning}. */
    public enum Start {
        REPAIR,
        REOPTIMIZE,
        REDESIGN
    }

    /**
     * How to run.
     *
     * @param check write nothing, and only say what is stale
     *
     * @param maxChanges how many links {@link Start#REOPTIMIZE} may change; null for all
     * @param force overwrite files that were edited by hand
     * @param savings also find out what a fresh design would cost
     */
    public record Options(
            boolean check, Start start, @Nullable Integer maxChanges, boolean force, boolean savings) {}

    /** Loads the libraries that a run will need on a spare core, while the inventory is read. */
    @SuppressWarnings("ReturnValueIgnored") // A run that needs them waits for their classes.
    public static void warmUp() {
        Parallel.start(() -> {
            Json.mapper();
            Report.prepare();
            return true;
        });
    }

    public Summary run(Path directory, Options options) {
        try (OutputFolder folder = options.check() ? OutputFolder.inspect(directory) : OutputFolder.open(directory)) {
            Planning planning = new Planning(inventory, progress);
            Supplier<String> snapshot = Parallel.start(() -> InventoryWriter.text(inventory));
            Planning.Result result = folder.previousPlan()
                    .map(plan -> deployment(plan, folder.previousInventory(), snapshot.get()))
                    .map(deployed -> switch (options.start()) {
                        case REPAIR -> planning.repair(deployed);
                        case REOPTIMIZE ->
                            options.maxChanges() == null
                                    ? planning.reoptimize(
                                            deployed.namedAsIn(inventory).plan())
                                    : planning.reoptimize(
                                            deployed.namedAsIn(inventory).plan(), options.maxChanges());
                        case REDESIGN ->
                            planning.redesign(deployed.namedAsIn(inventory).plan());
                    })
                    .orElseGet(planning::design);
            Plan plan = result.plan();
            Generation generation = Generation.of(inventory, snapshot.get(), plan, result.proof(), platforms);
            Double freshCost = null;
            if (options.savings()) {
                boolean fresh = (options.start() != Start.REPAIR && options.maxChanges() == null)
                        || result.origin() == Summary.Origin.DESIGNED;
                freshCost = fresh ? plan.cost() : planning.redesignedCost(plan);
            }
            List<FileChange> changes = options.check()
                    ? folder.stale(generation.files())
                    : folder.write(generation.files(), options.force());
            return new Summary(
                    inventory.name(),
                    result.origin(),
                    result.reasons(),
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
                    notes(),
                    warnings(result));
        }
    }

    /** A stored inventory that is this one need not be read. */
    private Deployment deployment(Plan plan, Optional<String> stored, String snapshot) {
        return stored.equals(Optional.of(snapshot))
                ? new Deployment(plan, Optional.of(inventory))
                : Deployment.of(plan, stored, platforms);
    }

    private List<String> notes() {
        boolean adopted = inventory.routers().values().stream()
                .anyMatch(router -> !router.writesProtection(Design.Protection.NONE));
        return Stream.concat(
                        ServiceCaveats.of(inventory).stream(),
                        adopted && inventory.design().promise().protection() == Design.Protection.NONE
                                ? Stream.of("no local repair is promised. 'audit' tells what the routers' own does.")
                                : Stream.empty())
                .toList();
    }

    private List<String> warnings(Planning.Result result) {
        Design design = inventory.design();
        List<String> warnings = new ArrayList<>();
        Optional.ofNullable(result.verification().stretch())
                .flatMap(stretch -> stretch.warning(design.promise()))
                .ifPresent(warnings::add);
        if (result.origin() == Summary.Origin.DESIGNED
                && design.promise().latency().isStated()
                && design.search().mayAddLinks()
                && design.search().weights() == Design.Weights.UNIFORM
                && design.promise().protection() != Design.Protection.RSVP) {
            warnings.add(
                    "under equal weights only more links can keep design.latency. design.weights: optimize usually needs fewer.");
        }
        return warnings;
    }
}
