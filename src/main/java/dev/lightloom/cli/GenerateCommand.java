package dev.lightloom.cli;

import dev.lightloom.generation.Generator;
import dev.lightloom.generation.Summary;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.support.UsageException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        description =
                "Validates, plans, verifies and renders. It starts from the plan in the output folder, and changes as little as it can.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lightloom generate inventories/nsfnet",
            "  lightloom generate my-network --out deployed --check",
            "  lightloom generate my-network --reoptimize --set design.effort=thorough",
            "  lightloom generate my-network --max-changes 5"
        })
final class GenerateCommand implements Callable<Integer> {
    @Mixin
    private InventoryOptions source;

    @Option(names = "--out", paramLabel = "DIR", description = "The output folder; generated/<name> by default.")
    private @Nullable Path out;

    @Option(names = "--check", description = "Writes nothing; exits with 1 if the folder is out of date.")
    private boolean check;

    @Option(
            names = "--reoptimize",
            description =
                    "Designs afresh, keeping the addresses, ports and frequencies of what survives. A plan that holds and costs less stays.")
    private boolean reoptimize;

    @Option(names = "--redesign", description = "Like --reoptimize, but even if the fresh design costs more.")
    private boolean redesign;

    @Option(
            names = "--max-changes",
            paramLabel = "N",
            description = "Like --reoptimize, but takes the best saving that adds, removes or changes at most N links.")
    private @Nullable Integer maxChanges;

    @Option(names = "--savings", description = "Also says how much --reoptimize would save.")
    private boolean savings;

    @Option(names = "--force", description = "Overwrites generated files that were edited by hand.")
    private boolean force;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        if (maxChanges != null && (maxChanges < 0 || redesign)) {
            throw new UsageException(
                    redesign
                            ? "give --max-changes or --redesign, not both"
                            : "--max-changes must be 0 or more, not " + maxChanges);
        }
        Generator.warmUp();
        Inventory inventory = source.load();
        Summary summary;
        try (Terminal terminal = new Terminal()) {
            summary = new Generator(inventory, source.platforms(), terminal)
                    .run(
                            out == null ? Path.of("generated", inventory.name()) : out,
                            new Generator.Options(check, start(), maxChanges, force, savings));
        }
        format.print(summary, summary::text);
        return summary.stale() ? ExitStatus.FINDING : ExitStatus.FINE;
    }

    private Generator.Start start() {
        return redesign
                ? Generator.Start.REDESIGN
                : reoptimize || maxChanges != null ? Generator.Start.REOPTIMIZE : Generator.Start.REPAIR;
    }
}
