package dev.lightloom.cli;

import dev.lightloom.inventory.write.InventorySchema;
import dev.lightloom.platform.Platforms;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lightloom schema}. */
@Command(
        name = "schema",
        description = "Prints the JSON Schema of an inventory, for completion in editors.",
        footerHeading = "%nExamples:%n",
        footer = {"  lightloom schema > lightloom.schema.json"})
final class SchemaCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private TemplatesOption templates;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            hidden = true,
            description = "Accepted for uniformity; the schema is always JSON.")
    FormatOption.Format format = FormatOption.Format.JSON;

    @Override
    public void run() {
        Platforms platforms = templates.platforms();
        command.commandLine()
                .getOut()
                .print(InventorySchema.text(
                        platforms.routers().keySet(), platforms.roadms().keySet()));
    }
}
