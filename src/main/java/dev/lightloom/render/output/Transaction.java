package dev.lightloom.render.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Replaces a set of files all or not at all, with a rollback journal as in SQLite. New and old contents and a list of
 * the files go to the scratch folder first. Then only renames remain, and deleting the list commits them. Whoever
 * finds the list puts the old contents back.
 */
final class Transaction {
    private static final String STAGE = FolderLock.SCRATCH + "/stage";
    private static final String JOURNAL = STAGE + "/journal";
    private static final String ABSENT = "-";

    private final Confined folder;

    Transaction(Confined folder) {
        this.folder = folder;
    }

    static boolean isUnfinished(Confined folder) {
        return Files.exists(folder.resolve(JOURNAL));
    }

    /** Removes the paths that {@code files} has no text for, and writes the others, in the order given. */
    void run(List<String> paths, Map<String, String> files, Runnable afterEachFile) throws IOException {
        try {
            stage(paths, files);
            List<Path> targets = paths.stream().map(folder::resolve).toList();
            Path stage = folder.resolve(STAGE);
            for (int i = 0; i < paths.size(); i++) {
                if (files.containsKey(paths.get(i))) {
                    moveInto(stage.resolve(i + ".new"), targets.get(i));
                } else {
                    Files.deleteIfExists(targets.get(i));
                }
                afterEachFile.run();
            }
            Files.delete(folder.resolve(JOURNAL));
        } finally {
            recover();
        }
    }

    /** Undoes an unfinished transaction, if there is one, and clears the stage. */
    void recover() throws IOException {
        List<String> entries = folder.read(JOURNAL)
                .map(journal ->
                        new String(journal, StandardCharsets.UTF_8).lines().toList())
                .orElse(List.of());
        for (int i = 0; i < entries.size(); i++) {
            String[] entry = entries.get(i).split(" ", 2);
            if (entry.length == 2) {
                undo(i, entry[0], entry[1]);
            }
        }
        // The journal goes first: without their old contents, its entries would read as files to delete.
        Files.deleteIfExists(folder.resolve(JOURNAL));
        Path stage = folder.resolve(STAGE);
        if (Files.exists(stage)) {
            try (Stream<Path> leftovers = Files.walk(stage)) {
                for (Path leftover : leftovers.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(leftover);
                }
            }
        }
    }

    private void undo(int index, String writtenDigest, String path) throws IOException {
        // Anything else there is the old file, or something that a person has put there since.
        if (!folder.read(path).map(Manifest::digest).orElse(ABSENT).equals(writtenDigest)) {
            return;
        }
        Path old = folder.resolve(STAGE + "/" + index + ".old");
        if (Files.exists(old)) {
            moveInto(old, folder.resolve(path));
        } else {
            Files.deleteIfExists(folder.resolve(path));
        }
    }

    private void stage(List<String> paths, Map<String, String> files) throws IOException {
        Path stage = Files.createDirectory(folder.resolve(STAGE));
        StringBuilder journal = new StringBuilder();
        for (int i = 0; i < paths.size(); i++) {
            Path target = folder.resolve(paths.get(i));
            String text = files.get(paths.get(i));
            if (Files.exists(target)) {
                keep(target, stage.resolve(i + ".old"));
            }
            if (text != null) {
                Path staged = stage.resolve(i + ".new");
                writeDurably(staged, text);
                copyPermissions(target, staged);
            }
            journal.append(text == null ? ABSENT : Manifest.digest(text))
                    .append(' ')
                    .append(paths.get(i))
                    .append('\n');
        }
        writeDurably(stage.resolve("journal.new"), journal.toString());
        moveInto(stage.resolve("journal.new"), folder.resolve(JOURNAL));
    }

    private static void keep(Path file, Path backup) throws IOException {
        try {
            Files.createLink(backup, file);
        } catch (UnsupportedOperationException | FileSystemException noHardLinks) {
            Files.copy(file, backup, StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    private static void writeDurably(Path file, String text) throws IOException {
        Files.write(file, text.getBytes(StandardCharsets.UTF_8), StandardOpenOption.CREATE_NEW);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(false);
        }
    }

    /** A config that its owner has hidden from other users stays hidden. */
    private static void copyPermissions(Path from, Path to) throws IOException {
        if (Files.exists(from) && Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        }
    }

    private static void moveInto(Path source, Path target) throws IOException {
        Path parent = target.toAbsolutePath().getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
    }
}
