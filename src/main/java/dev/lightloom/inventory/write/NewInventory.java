package dev.lightloom.inventory.write;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.diagnostic.SourceFiles;
import dev.lightloom.inventory.read.InventoryFiles;
import dev.lightloom.support.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Puts a new inventory on disk, and never in the way of one that is there. */
public final class NewInventory {
    private NewInventory() {}

    /** A small commented inventory to start from. */
    public static String example() {
        try (InputStream in = requireNonNull(NewInventory.class.getResourceAsStream("example.yaml"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Writes {@code inventory.yaml} in a folder, or the target itself if it has the name of a YAML file.
     *
     * @return the file
     * @throws UsageException if there is an inventory already, or the file cannot be written
     */
    public static Path create(Path target, String text) {
        Path file =
                InventoryFiles.isYaml(target) && !Files.isDirectory(target) ? target : target.resolve("inventory.yaml");
        // Any other YAML in the folder would be merged with the new file.
        List<Path> existing = Files.isDirectory(target)
                ? InventoryFiles.of(target)
                : Files.exists(file, LinkOption.NOFOLLOW_LINKS) ? List.of(file) : List.of();
        if (!existing.isEmpty()) {
            throw new UsageException(existing.get(0)
                    + " already exists, and an inventory is never overwritten or added to; choose a new folder");
        }
        try {
            Path folder = requireNonNull(file.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            return Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new UsageException("cannot write " + file + ": " + e.getFile() + " is in the way", e);
        } catch (IOException e) {
            throw new UsageException("cannot write " + file + ": " + SourceFiles.reason(e), e);
        }
    }
}
