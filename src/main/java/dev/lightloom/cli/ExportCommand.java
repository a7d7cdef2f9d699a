package dev.lightloom.cli;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.export.AnsibleInventory;
import dev.lightloom.render.export.ContainerlabTopology;
import dev.lightloom.render.export.Export;
import dev.lightloom.render.output.OutputFolder;
import dev.lightloom.support.UsageException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Describes a generated network to another tool. */
@Command(
        name = "export",
        description = "Prints a containerlab topology or an Ansible inventory that points at the generated configs.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lightloom export containerlab inventories/nsfnet > nsfnet.clab.yml",
            "  lightloom export ansible inventories/nsfnet > hosts.yml",
            "",
            "Paths lead from the working directory, so keep the file there, or give --out as an absolute path."
        })
final class ExportCommand {
    private interface Exporter {
        Export of(Inventory inventory, Plan plan, Platforms platforms, Path configs);
    }

    static final class Source {
        @Mixin
        private InventoryOptions inventory;

        @Option(names = "--out", paramLabel = "DIR", description = "Where generate wrote (default: generated/<name>).")
        private @Nullable Path out;
    }

    @Spec
    private CommandSpec command;

    @Command(description = "The routers, with a cable for each lightpath.")
    int containerlab(@Mixin Source source) {
        return print(source, ContainerlabTopology::of);
    }

    @Command(description = "All devices, grouped by role, platform and site.")
    int ansible(@Mixin Source source) {
        return print(source, AnsibleInventory::of);
    }

    private int print(Source source, Exporter exporter) {
        Inventory inventory = source.inventory.load();
        Path folder = source.out == null ? Path.of("generated", inventory.name()) : source.out;
        if (Files.notExists(folder.resolve(PlanFile.NAME))) {
            throw new UsageException(folder + " has no plan; run generate first, or name its folder with --out");
        }
        Plan plan = PlanFile.read(folder.resolve(PlanFile.NAME));
        Export export =
                exporter.of(inventory, plan, source.inventory.platforms(), folder.resolve(OutputFolder.CONFIGS));
        export.warnings().forEach(warning -> command.commandLine().getErr().println("warning: " + warning));
        command.commandLine().getOut().print(export.text());
        return ExitStatus.FINE;
    }
}
