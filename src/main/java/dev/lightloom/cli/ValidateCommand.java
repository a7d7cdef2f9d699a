package dev.lightloom.cli;

import dev.lightloom.inventory.read.ValidationResult;
import dev.lightloom.support.Json;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lightloom validate}. */
@Command(
        name = "validate",
        description = "Reports every problem in an inventory.",
        footerHeading = "%nExamples:%n",
        footer = {"  lightloom validate my-network", "  lightloom validate my-network --strict --format github"})
final class ValidateCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        GITHUB
    }

    @Spec
    private CommandSpec command;

    @Mixin
    private InventoryOptions inventory;

    @Option(names = "--strict", description = "Treats warnings as errors.")
    private boolean strict;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (default), json, or github for annotations in GitHub Actions.")
    private Format format = Format.TEXT;

    @Override
    public Integer call() {
        ValidationResult verdict = ValidationResult.of(inventory.read(), strict);
        if (format == Format.TEXT) {
            command.commandLine().getErr().append(verdict.diagnosticsText()).flush();
        }
        command.commandLine()
                .getOut()
                .print(
                        switch (format) {
                            case TEXT -> verdict.summary();
                            case JSON -> Json.pretty(verdict);
                            case GITHUB -> verdict.annotations() + verdict.summary();
                        });
        return verdict.valid() ? ExitStatus.FINE : ExitStatus.FINDING;
    }
}
