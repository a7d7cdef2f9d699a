package dev.lightloom.cli;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ProvisioningSettings.Policy;
import dev.lightloom.simulation.Experiment;
import dev.lightloom.simulation.Results;
import dev.lightloom.simulation.Simulator;
import dev.lightloom.simulation.Sweep;
import dev.lightloom.support.Json;
import dev.lightloom.support.Keyword;
import dev.lightloom.support.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lightloom simulate}. */
@Command(
        name = "simulate",
        description = "Offers random service requests to the network, and reports how many are blocked.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lightloom simulate inventories/nsfnet-services --load 5 --format json",
            "  lightloom simulate my-network --policy mdlc,pasff --load 2..8 --plot load.svg"
        })
final class SimulateCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        CSV
    }

    @Spec
    private CommandSpec command;

    @Mixin
    private InventoryOptions options;

    @Option(
            names = "--policy",
            split = ",",
            paramLabel = "POLICY",
            description = "mdlc-psp, mdlc, ip-hop, physical-hop, pasff, p1p or p2p. Default: provisioning.policy.")
    private List<String> policies = new ArrayList<>();

    @Option(
            names = "--load",
            split = ",",
            paramLabel = "ERLANGS",
            description = "Offered by each router: a number, a list, or a range such as 2..8 or 2..8:0.5. Default: 4.")
    private List<String> loads = new ArrayList<>(List.of("4"));

    @Option(
            names = "--ports",
            split = ",",
            paramLabel = "COUNT",
            description = "The ports of every router: a number, a list or a range. Default: as in the inventory.")
    private List<String> ports = new ArrayList<>();

    @Option(
            names = "--requests",
            paramLabel = "N",
            description = "How many are counted, over all runs. Default: 100000.")
    private long requests = 100_000;

    @Option(names = "--runs", paramLabel = "N", description = "Independent runs. Default: 10.")
    private int runs = 10;

    @Option(
            names = "--warm-up",
            paramLabel = "N",
            description = "The requests that each run lets pass before it counts. Default: by the load.")
    private @Nullable Long warmUp;

    @Option(names = "--seed", paramLabel = "SEED", description = "Default: design.seed.")
    private @Nullable Long seed;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json or csv.")
    private Format format = Format.TEXT;

    @Option(names = "--plot", paramLabel = "FILE", description = "Also writes the results to this file as an SVG plot.")
    private @Nullable Path plot;

    @Override
    public Integer call() {
        Inventory inventory = options.load();
        Experiment experiment = new Experiment(
                policies.isEmpty()
                        ? List.of(inventory.provisioning().policy())
                        : policies.stream().map(SimulateCommand::policy).toList(),
                Sweep.numbers("--load", loads),
                Sweep.wholeNumbers("--ports", ports),
                requests,
                runs,
                warmUp,
                Objects.requireNonNullElse(seed, inventory.design().search().seed()));
        Results results;
        try (Terminal terminal = new Terminal()) {
            results = Simulator.run(inventory, experiment, terminal);
        }
        results.notes().forEach(note -> command.commandLine().getErr().println("note: " + note));
        command.commandLine()
                .getOut()
                .print(
                        switch (format) {
                            case TEXT -> results.table().text();
                            case JSON -> Json.pretty(results);
                            case CSV -> results.csv();
                        });
        if (plot != null) {
            write(plot, results.svg());
        }
        return ExitStatus.FINE;
    }

    private static Policy policy(String name) {
        return Keyword.parse(Policy.class, name)
                .orElseThrow(() -> new UsageException("there is no policy '" + name + "'; choose from "
                        + String.join(", ", Keyword.all(Policy.class))));
    }

    private static void write(Path file, String svg) {
        try {
            Files.writeString(file, svg);
        } catch (IOException e) {
            throw new UsageException(
                    "cannot write the plot to " + file + ": check that its folder exists and is writable", e);
        }
    }
}
