package dev.lightloom.cli;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.read.InventoryReader;
import dev.lightloom.inventory.read.Reading;
import dev.lightloom.platform.Platforms;
import dev.lightloom.support.FindingException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The inventory that a command works on: where it is, what is overridden, and which platforms it may name. */
final class InventoryOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(
            index = "0",
            paramLabel = "INVENTORY",
            description = "A YAML file, or a folder whose YAML files are merged.")
    private Path path;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Overrides one inventory value, such as design.seed=3.")
    private List<String> overrides = new ArrayList<>();

    @Mixin
    private TemplatesOption templates;

    Path path() {
        return path;
    }

    Platforms platforms() {
        return templates.platforms();
    }

    /** Reads the inventory and prints nothing. */
    Reading read() {
        return new InventoryReader(platforms().routers(), platforms().roadms()).read(path, overrides);
    }

    /** The inventory, once its warnings are printed. If it has errors, they are printed and the command ends. */
    Inventory load() {
        Reading reading = read();
        command.commandLine().getErr().append(reading.diagnostics().text()).flush();
        return reading.inventory()
                .orElseThrow(() -> new FindingException(
                        path + " is invalid: " + reading.diagnostics().tally()));
    }
}
