package dev.lightloom.cli;

import dev.lightloom.support.FindingException;
import dev.lightloom.support.UsageException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The entry point: picks the command, and turns what it throws into a message and an exit status. */
@Command(
        name = "lightloom",
        description = "Plans, verifies and renders the configuration of IP-over-WDM backbones.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT)
public final class Main {
    private static final List<String> COMMANDS = List.of(
            "Init",
            "Import",
            "Validate",
            "Generate",
            "Verify",
            "Diff",
            "Explain",
            "Coverage",
            "Compare",
            "Simulate",
            "Context",
            "Export",
            "Schema");

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(
                new PrintWriter(System.out, false, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    /** Runs one command line and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main());
        for (String name : COMMANDS) {
            try {
                line.addSubcommand(Class.forName("dev.lightloom.cli." + name + "Command"));
            } catch (ClassNotFoundException absent) {
                continue;
            }
        }
        line.setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(Terminal.coloured() ? Ansi.ON : Ansi.OFF))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err));
        try {
            return line.execute(args);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int report(Throwable failure, PrintWriter err) {
        if (failure instanceof FindingException || failure instanceof UsageException) {
            err.println("lightloom: " + failure.getMessage());
            return failure instanceof FindingException ? ExitStatus.FINDING : ExitStatus.USAGE;
        }
        err.println("lightloom: this is a bug in Lightloom; please report it with the following");
        failure.printStackTrace(err);
        return ExitStatus.BUG;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "lightloom "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
