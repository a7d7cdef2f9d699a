package dev.lightloom.cli;

import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.importer.Imported;
import dev.lightloom.inventory.importer.Importer;
import dev.lightloom.inventory.importer.Note;
import dev.lightloom.inventory.importer.PlatformChoice;
import dev.lightloom.inventory.read.ValidationResult;
import dev.lightloom.inventory.write.NewInventory;
import dev.lightloom.support.FindingException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lightloom import}. */
@Command(
        name = "import",
        description = "Turns GML, GraphML, node-link JSON, SNDlib, GNPy or NetBox files into an inventory.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lightloom import Geant2012.gml --out geant --platform junos",
            "  lightloom import sites.csv devices.csv circuits.csv --out backbone"
        })
final class ImportCommand implements Runnable {
    record Result(String file, String format, ValidationResult.Contents contents, List<Note> notes) {}

    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "The file to import; for NetBox, its CSV exports or their folder.")
    private List<Path> files;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new folder for inventory.yaml.")
    private Path out;

    @Option(
            names = "--platform",
            paramLabel = "NAME",
            description = "The platform of routers that state none (default: iosxr).")
    private String platform = "iosxr";

    @Mixin
    private TemplatesOption templates;

    @Mixin
    private FormatOption format;

    @Override
    public void run() {
        Diagnostics diagnostics = new Diagnostics();
        Optional<Imported> outcome = new Importer(new PlatformChoice(
                        templates.platforms().routers(), templates.platforms().roadms(), platform))
                .convert(files, diagnostics);
        command.commandLine().getErr().append(diagnostics.text()).flush();
        Imported imported =
                outcome.orElseThrow(() -> new FindingException("nothing was imported: " + diagnostics.tally()));
        Path file = NewInventory.create(out, imported.yaml());
        format.print(
                new Result(file.toString(), imported.format(), imported.contents(), imported.notes()),
                () -> imported.summary(file));
    }
}
