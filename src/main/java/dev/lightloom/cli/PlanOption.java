package dev.lightloom.cli;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.support.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --plan} of a command that reads an existing plan. */
final class PlanOption {
    @Option(names = "--plan", paramLabel = "FILE", description = "The plan (default: generated/<name>/plan.json).")
    private @Nullable Path file;

    Plan read(Inventory inventory) {
        if (file != null) {
            return PlanFile.read(file);
        }
        Path generated = Path.of("generated", inventory.name(), PlanFile.NAME);
        if (Files.notExists(generated)) {
            throw new UsageException(generated + ": no such file; run generate first, or name a plan with --plan");
        }
        return PlanFile.read(generated);
    }
}
