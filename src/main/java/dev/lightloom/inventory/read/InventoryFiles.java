package dev.lightloom.inventory.read;

import dev.lightloom.inventory.binding.Types;
import dev.lightloom.inventory.diagnostic.SourceFiles;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;

/** Finds the YAML files of an inventory. */
public final class InventoryFiles {
    private InventoryFiles() {}

    /** The file itself, or the YAML files in and below a folder, in name order. */
    public static List<Path> of(Path inventory) {
        if (!Files.isDirectory(inventory)) {
            return List.of(inventory);
        }
        Finder finder = new Finder(inventory);
        try {
            Files.walkFileTree(inventory, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, finder);
        } catch (IOException e) {
            throw SourceFiles.unreadable(inventory, e);
        }
        return finder.files.stream()
                .sorted(Comparator.comparing(Path::toString))
                .toList();
    }

    public static boolean isYaml(Path file) {
        return file.toString().matches("(?is).*\\.ya?ml");
    }

    /** A safe name for an inventory that states none. */
    public static String defaultName(Path inventory) {
        String file = String.valueOf(Objects.requireNonNullElse(
                inventory.toAbsolutePath().normalize().getFileName(), ""));
        String name = file.replaceFirst("(?i)\\.ya?ml$", "")
                .replaceAll("[^A-Za-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        return Types.FILE_NAME.accepts(name) ? name : "network";
    }

    private static final class Finder extends SimpleFileVisitor<Path> {
        private final Path root;
        private final List<Path> files = new ArrayList<>();

        Finder(Path root) {
            this.root = root;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            boolean output = Files.exists(folder.resolve("plan.json"));
            boolean templates = Files.exists(folder.resolve("platform.yaml"))
                    && root.relativize(folder).startsWith("templates");
            return !folder.equals(root) && (isHidden(folder) || output || templates)
                    ? FileVisitResult.SKIP_SUBTREE
                    : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            // A dangling link is kept, so that reading it fails rather than the inventory shrinking.
            if (!attributes.isOther() && !isHidden(file) && isYaml(file)) {
                files.add(file);
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException cause) {
            if (cause instanceof FileSystemLoopException || (!file.equals(root) && isHidden(file))) {
                return FileVisitResult.CONTINUE;
            }
            throw SourceFiles.unreadable(file, cause);
        }

        private static boolean isHidden(Path path) {
            return String.valueOf(path.getFileName()).startsWith(".");
        }
    }
}
