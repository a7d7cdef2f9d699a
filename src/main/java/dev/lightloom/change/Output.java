package dev.lightloom.change;

import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.render.output.Manifest;
import dev.lightloom.render.output.OutputFolder;
import dev.lightloom.support.UsageException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What {@code generate} left in a folder, now or at a revision.
 *
 * @param label what messages call it
 * @param configs text by file name
 * @param inventoryText the snapshot of the inventory, if there is one
 */
public record Output(String label, Plan plan, SortedMap<String, String> configs, Optional<String> inventoryText) {
    /** Reads an output folder, or a plan file by itself. */
    public static Output read(Path path) {
        if (!Files.exists(path)) {
            throw new UsageException(path + ": no such folder");
        }
        if (!Files.isDirectory(path)) {
            return new Output(path.toString(), PlanFile.read(path), new TreeMap<>(), Optional.empty());
        }
        if (OutputFolder.isHalfWritten(path)) {
            throw new UsageException(
                    path + ": a run is writing here, or was killed while it did; run generate to recover");
        }
        try {
            SortedMap<String, byte[]> files = new TreeMap<>();
            for (String name : names(path)) {
                if (Files.isRegularFile(path.resolve(name))) {
                    files.put(name, Files.readAllBytes(path.resolve(name)));
                }
            }
            return of(path.toString(), files);
        } catch (IOException e) {
            throw new UsageException(path + ": cannot be read: " + e.getMessage(), e);
        }
    }

    /** Takes a folder's files by relative path. Where there is a manifest, other people's files are left out. */
    static Output of(String label, SortedMap<String, byte[]> files) {
        byte[] plan = files.get(PlanFile.NAME);
        if (plan == null) {
            throw new UsageException(label + ": holds no " + PlanFile.NAME + ", so it is not an output folder");
        }
        Optional<Manifest> manifest =
                Optional.ofNullable(files.get(Manifest.PATH)).map(Manifest::parse);
        SortedMap<String, String> configs = new TreeMap<>();
        files.forEach((path, content) -> {
            if (path.startsWith(OutputFolder.CONFIGS)
                    && manifest.map(it -> it.lists(path)).orElse(true)) {
                configs.put(path.substring(OutputFolder.CONFIGS.length()), text(content));
            }
        });
        return new Output(
                label,
                PlanFile.parse(plan, label + "/" + PlanFile.NAME),
                configs,
                Optional.ofNullable(files.get(OutputFolder.INVENTORY_SNAPSHOT)).map(Output::text));
    }

    /** The state before anything was generated. */
    static Output empty(String label) {
        return new Output(
                label,
                PlanFile.parse("{\"format\": 1, \"cost\": 0, \"links\": []}", label),
                new TreeMap<>(),
                Optional.empty());
    }

    boolean isEmpty() {
        return plan.links().isEmpty() && plan.routers().isEmpty() && configs.isEmpty();
    }

    /** A plan by itself says nothing about what the devices hold. */
    boolean lacksConfigs() {
        return configs.isEmpty() && !isEmpty();
    }

    private static List<String> names(Path folder) throws IOException {
        List<String> names = new ArrayList<>(List.of(PlanFile.NAME, Manifest.PATH, OutputFolder.INVENTORY_SNAPSHOT));
        if (Files.isDirectory(folder.resolve(OutputFolder.CONFIGS))) {
            try (Stream<Path> configs = Files.list(folder.resolve(OutputFolder.CONFIGS))) {
                configs.forEach(file -> names.add(OutputFolder.CONFIGS + file.getFileName()));
            }
        }
        return names;
    }

    private static String text(byte[] content) {
        return new String(content, StandardCharsets.UTF_8).replace("\uFEFF", "").replace("\r\n", "\n");
    }
}
