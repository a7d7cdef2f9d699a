package dev.lightloom.cli;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.support.Json;
import dev.lightloom.verify.JunitReport;
import dev.lightloom.verify.Verification;
import dev.lightloom.verify.VerificationText;
import dev.lightloom.verify.Verifier;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Replays every promised failure against a plan, whoever wrote it. */
@Command(
        name = "verify",
        description = "Replays every promised failure against a plan, and checks its optical layer and numbering.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lightloom verify inventories/nsfnet --plan generated/nsfnet/plan.json",
            "  lightloom verify inventories/nsfnet --format junit > verify.xml"
        })
final class VerifyCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        JUNIT
    }

    @Spec
    private CommandSpec command;

    @Mixin
    private InventoryOptions inventoryOptions;

    @Mixin
    private PlanOption planOption;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json, or junit for JUnit XML.")
    private Format format = Format.TEXT;

    @Override
    public Integer call() {
        Inventory inventory = inventoryOptions.load();
        Plan plan = planOption.read(inventory);
        Verification verification;
        try (Terminal progress = new Terminal()) {
            verification = Verifier.verify(inventory, plan, progress);
        }
        command.commandLine()
                .getOut()
                .print(
                        switch (format) {
                            case TEXT -> VerificationText.of(verification);
                            case JSON -> Json.pretty(verification);
                            case JUNIT -> JunitReport.of(inventory.name(), verification);
                        });
        return verification.verified() ? ExitStatus.FINE : ExitStatus.FINDING;
    }
}
