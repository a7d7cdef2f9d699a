package dev.lightloom.benchmark;

import dev.lightloom.support.Figures;
import dev.lightloom.support.Table;
import dev.lightloom.testing.Run;
import dev.lightloom.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Whole {@code generate} runs on germany50, by reach and by signal quality. They take turns, so that both meet the same load. */
public final class SignalBenchmark {
    private SignalBenchmark() {}

    /** The one argument is the number of rounds, 3 if absent. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "benchmark", "signal"));
        Path byReach = Shared.path("networks/real/germany50.yaml");
        Path bySignal = Files.writeString(
                folder.resolve("germany50.yaml"),
                Files.readString(byReach)
                        .replace("reach_km: 3000", "baud_gbd: 32, required_osnr_db: 12")
                        .replace("reach_km: 1200", "baud_gbd: 66, required_osnr_db: 21"));
        List<List<String>> rows = new ArrayList<>();
        for (int round = 1; round <= (args.length == 0 ? 3 : Integer.parseInt(args[0])); round++) {
            Run reach = generate(byReach, folder);
            Run signal = generate(bySignal, folder);
            rows.add(List.of(
                    Integer.toString(round),
                    cost(reach),
                    Figures.rounded(reach.seconds(), 1),
                    cost(signal),
                    Figures.rounded(signal.seconds(), 1),
                    Figures.rounded(signal.seconds() / reach.seconds(), 2)));
        }
        System.out.println(new Table(
                        "germany50, whole process",
                        List.of("round", "cost by reach", "seconds", "cost by GSNR", "seconds", "ratio"),
                        rows)
                .text());
    }

    private static Run generate(Path inventory, Path folder) throws IOException {
        return Launcher.run("1g", "generate", inventory, "--out", Files.createTempDirectory(folder, "out"))
                .succeeded();
    }

    private static String cost(Run run) {
        return run.out().replaceFirst("(?s).*?cost ([0-9.]+).*", "$1");
    }
}
