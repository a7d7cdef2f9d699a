package dev.lightloom.render.output;

import dev.lightloom.support.UsageException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * An operating-system lock on an output folder, so it ends with its process however that ends. It lives in a scratch
 * folder that git ignores, and releasing it removes every folder that was made for it and is still empty.
 */
final class FolderLock implements Closeable {
    static final String SCRATCH = ".lightloom/tmp";
    private static final String FILE = SCRATCH + "/lock";
    private static final String IGNORE = SCRATCH + "/.gitignore";
    private static final int ATTEMPTS = 10;

    /** POSIX drops a process's lock when it closes any channel to the file, so threads must not get that far. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final Confined folder;
    private final Path identity;
    private final Path highestMade;
    private final FileChannel channel;

    private FolderLock(Confined folder, Path identity, Path highestMade, FileChannel channel) {
        this.folder = folder;
        this.identity = identity;
        this.highestMade = highestMade;
        this.channel = channel;
    }

    static FolderLock acquire(Confined folder) throws IOException {
        Path highestMade = folder.resolve(SCRATCH).toAbsolutePath();
        while (highestMade.getParent() != null && Files.notExists(highestMade.getParent())) {
            highestMade = highestMade.getParent();
        }
        Files.createDirectories(folder.resolve(SCRATCH));
        Path identity = folder.root().toRealPath();
        if (!HELD_HERE.add(identity)) {
            throw busy(folder);
        }
        try {
            return new FolderLock(folder, identity, highestMade, lock(folder));
        } catch (IOException | RuntimeException e) {
            HELD_HERE.remove(identity);
            throw e;
        }
    }

    private static FileChannel lock(Confined folder) throws IOException {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            FileChannel channel;
            try {
                Files.createDirectories(folder.resolve(SCRATCH));
                channel = FileChannel.open(
                        folder.resolve(FILE),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE,
                        LinkOption.NOFOLLOW_LINKS);
            } catch (NoSuchFileException removedByAnEndingRun) {
                continue;
            }
            boolean held = false;
            try {
                if (channel.tryLock() == null) {
                    throw busy(folder);
                }
                if (channel.size() == 0) {
                    Files.writeString(folder.resolve(IGNORE), "*\n");
                    held = true;
                    return channel;
                }
            } finally {
                if (!held) {
                    channel.close();
                }
            }
        }
        throw new UsageException(folder.resolve(FILE) + ": cannot be locked; delete it if no other run is active");
    }

    private static UsageException busy(Confined folder) {
        return new UsageException(
                folder.root() + ": another Lightloom run is using this folder; try again when it has finished");
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            // A journal that is still there is needed by the next run, and must stay out of git until then.
            if (!Transaction.isUnfinished(folder)) {
                Files.deleteIfExists(folder.resolve(IGNORE));
            }
            Files.deleteIfExists(folder.resolve(FILE));
            // Tells a run that opened the file a moment ago that it has locked a deleted file.
            channel.write(ByteBuffer.allocate(1));
        } finally {
            HELD_HERE.remove(identity);
        }
        Path path = folder.resolve(SCRATCH).toAbsolutePath();
        while (path != null && path.startsWith(highestMade) && path.toFile().delete()) {
            path = path.getParent();
        }
    }
}
