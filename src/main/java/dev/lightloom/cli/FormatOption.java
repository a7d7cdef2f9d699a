package dev.lightloom.cli;

import dev.lightloom.support.Json;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --format} of a command whose result is text or JSON. */
final class FormatOption {
    enum Format {
        TEXT,
        JSON
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
    private Format format = Format.TEXT;

    /** Prints the result as JSON, or else its text. */
    void print(Object result, Supplier<String> text) {
        command.commandLine().getOut().print(format == Format.JSON ? Json.pretty(result) : text.get());
    }
}
