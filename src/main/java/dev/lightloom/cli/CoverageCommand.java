package dev.lightloom.cli;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.planner.Planner;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.weights.coverage.Coverage;
import dev.lightloom.planner.weights.coverage.CoverageText;
import dev.lightloom.support.UsageException;
import dev.lightloom.verify.Verifier;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lightloom coverage}. */
@Command(
        name = "coverage",
        description =
                "Tells how much loop-free alternates protect, why the rest is unprotected, and which new links would help most.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lightloom coverage network.yaml",
            "  lightloom coverage network.yaml --planned --suggest 5",
            "  lightloom coverage inventories/nsfnet --plan generated/nsfnet/plan.json --format json"
        })
final class CoverageCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private InventoryOptions source;

    @Mixin
    private FormatOption format;

    @Option(
            names = "--plan",
            paramLabel = "FILE",
            description = "Analyses this plan instead of the listed links at their stated weights.")
    private @Nullable Path planFile;

    @Option(
            names = "--planned",
            description = "Analyses the plan that generate would design afresh. Implied unless the topology is fixed.")
    private boolean planned;

    @Option(names = "--suggest", paramLabel = "N", description = "Suggests up to N new links (default: 3).")
    private int suggestions = 3;

    @Override
    public Integer call() {
        if (suggestions < 0) {
            throw new UsageException("--suggest must be 0 or more, not " + suggestions);
        }
        if (planned && planFile != null) {
            throw new UsageException("give --plan or --planned, not both");
        }
        Coverage coverage = analyse(source.load());
        format.print(coverage, () -> CoverageText.of(coverage));
        return ExitStatus.FINE;
    }

    private Coverage analyse(Inventory inventory) {
        if (planFile != null) {
            Plan plan = PlanFile.read(planFile);
            // Refuses a plan that does not fit the inventory.
            Verifier.replay(inventory, plan);
            return Coverage.of(inventory, Draft.of(plan), suggestions);
        }
        if (planned || inventory.design().search().topology() != Design.Topology.FIXED) {
            try (Terminal terminal = new Terminal()) {
                return Coverage.of(inventory, Draft.of(new Planner(inventory, terminal).design()), suggestions);
            }
        }
        if (inventory.design().search().weights() == Design.Weights.OPTIMIZE) {
            command.commandLine()
                    .getErr()
                    .println("note: these are the starting weights; --planned analyses the optimized ones");
        }
        return Coverage.ofListedLinks(inventory, suggestions);
    }
}
