package dev.lightloom.render.output;

import dev.lightloom.plan.Plan;
import dev.lightloom.plan.PlanFile;
import dev.lightloom.render.output.FileChange.Kind;
import dev.lightloom.render.output.FileChange.Origin;
import dev.lightloom.support.Figures;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.UsageException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The folder that {@code generate} starts from and writes to. Methods take the whole output, as text by relative
 * path, and the folder adds its manifest.
 */
public final class OutputFolder implements AutoCloseable {
    /** Where device configs are. */
    public static final String CONFIGS = "configs/";

    /** Where the inventory behind the output is kept, so that {@code diff} can verify both sides. */
    public static final String INVENTORY_SNAPSHOT = ".lightloom/inventory.yaml";

    private final Confined folder;
    private final Thread closeOnExit = new Thread(this::release);
    private @Nullable FolderLock lock;
    private Optional<byte[]> planAtStart = Optional.empty();

    private OutputFolder(Path directory) {
        folder = new Confined(directory);
    }

    /** Locks the folder until it is closed, and undoes what a killed run left half done. */
    public static OutputFolder open(Path directory) {
        OutputFolder output = new OutputFolder(directory);
        try {
            output.lock = FolderLock.acquire(output.folder);
            // Ctrl-C or SIGTERM waits for a write that has begun, and leaves no lock file.
            Runtime.getRuntime().addShutdownHook(output.closeOnExit);
            new Transaction(output.folder).recover();
            output.planAtStart = output.folder.read(PlanFile.NAME);
            return output;
        } catch (IOException e) {
            output.close();
            throw output.unusable("written", e);
        } catch (RuntimeException e) {
            output.close();
            throw e;
        }
    }

    /** Opens the folder, which need not exist, for reading only. Nothing is created or locked. */
    public static OutputFolder inspect(Path directory) {
        OutputFolder output = new OutputFolder(directory);
        if (isHalfWritten(directory)) {
            throw new FindingException(
                    directory + ": a run is writing here, or was killed while it did; run generate to recover");
        }
        try {
            output.planAtStart = output.folder.read(PlanFile.NAME);
            return output;
        } catch (IOException e) {
            throw output.unusable("read", e);
        }
    }

    /** Whether the folder may hold files of two different runs. */
    public static boolean isHalfWritten(Path directory) {
        return Transaction.isUnfinished(new Confined(directory));
    }

    /** The deployed plan, whoever wrote it. A damaged one is a {@link UsageException}. */
    public Optional<Plan> previousPlan() {
        return planAtStart.map(
                content -> PlanFile.parse(content, folder.resolve(PlanFile.NAME).toString()));
    }

    /** The text of the inventory that the deployed plan was made for. */
    public Optional<String> previousInventory() {
        try {
            return folder.read(INVENTORY_SNAPSHOT).map(content -> new String(content, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw unusable("read", e);
        }
    }

    /** What a write would change, in path order. Empty if the folder is up to date. */
    public List<FileChange> stale(Map<String, String> files) {
        return changesTo(withManifest(files));
    }

    private List<FileChange> changesTo(Map<String, String> wanted) {
        try {
            Manifest manifest = Manifest.parse(folder.read(Manifest.PATH).orElse(new byte[0]));
            SortedSet<String> paths = new TreeSet<>(wanted.keySet());
            paths.addAll(manifest.digests().keySet());
            List<FileChange> changes = new ArrayList<>();
            for (String path : paths) {
                change(path, wanted.get(path), manifest).ifPresent(changes::add);
            }
            return changes;
        } catch (IOException e) {
            throw unusable("read", e);
        }
    }

    /**
     * Makes the folder hold these files, and returns what changed.
     *
     * @throws FindingException with nothing written, if a person's work would be lost and {@code force} is not set
     */
    public List<FileChange> write(Map<String, String> files, boolean force) {
        return write(files, force, () -> {});
    }

    synchronized List<FileChange> write(Map<String, String> files, boolean force, Runnable afterEachFile) {
        if (lock == null) {
            throw new UsageException(folder.root() + ": is not open for writing");
        }
        Map<String, String> wanted = withManifest(files);
        List<FileChange> changes = changesTo(wanted);
        if (!force) {
            refuseToLoseWork(changes);
        }
        // Removals go first, so that a name that changes only its case survives where the file system ignores case.
        List<String> paths = changes.stream()
                .sorted(Comparator.comparing(change -> change.kind() != Kind.REMOVED))
                .map(FileChange::path)
                .toList();
        try {
            if (!Arrays.equals(folder.read(PlanFile.NAME).orElse(null), planAtStart.orElse(null))) {
                throw new UsageException(
                        folder.resolve(PlanFile.NAME) + ": changed during the run, so nothing was written; run again");
            }
            if (!paths.isEmpty()) {
                new Transaction(folder).run(paths, wanted, afterEachFile);
            }
            planAtStart = folder.read(PlanFile.NAME);
            return changes;
        } catch (IOException e) {
            throw unusable("written", e);
        }
    }

    private Optional<FileChange> change(String path, @Nullable String wanted, Manifest manifest) throws IOException {
        byte[] present = folder.read(path).orElse(null);
        if (present == null) {
            return wanted == null ? Optional.empty() : Optional.of(new FileChange(path, Kind.ADDED, Origin.GENERATED));
        }
        if (wanted != null && Arrays.equals(present, wanted.getBytes(StandardCharsets.UTF_8))) {
            return Optional.empty();
        }
        String digest = Manifest.digest(present);
        String wantedDigest = wanted == null ? "" : Manifest.digest(wanted);
        boolean isPlan = path.equals(PlanFile.NAME);
        if (isPlan && !digest.equals(wantedDigest) && !manifest.vouchesFor(path, digest)) {
            // The plan is also an input. It counts by what it says, however it is laid out.
            digest = Manifest.digest(
                    PlanFile.text(PlanFile.parse(present, folder.resolve(path).toString())));
        }
        if (digest.equals(wantedDigest)) {
            return Optional.empty();
        }
        Origin origin = manifest.lists(path) ? Origin.EDITED : Origin.UNKNOWN;
        boolean adopted = isPlan && origin == Origin.UNKNOWN;
        if (adopted || path.equals(Manifest.PATH) || manifest.vouchesFor(path, digest)) {
            origin = Origin.GENERATED;
        }
        return Optional.of(new FileChange(path, wanted == null ? Kind.REMOVED : Kind.CHANGED, origin));
    }

    private void refuseToLoseWork(List<FileChange> changes) {
        List<String> lines = changes.stream()
                .filter(FileChange::needsForce)
                .map(FileChange::describe)
                .toList();
        if (!lines.isEmpty()) {
            throw new FindingException(
                    folder.root() + ": nothing was written, to keep " + Figures.count(lines.size(), "file") + ":\n  "
                            + String.join("\n  ", lines)
                            + "\nMove edits into the inventory or a template, or use --force to discard them.");
        }
    }

    private static Map<String, String> withManifest(Map<String, String> files) {
        SortedMap<String, String> all = new TreeMap<>(files);
        all.put(Manifest.PATH, Manifest.text(all));
        return all;
    }

    private UsageException unusable(String verb, IOException cause) {
        String reason = cause.getMessage() + (cause instanceof AccessDeniedException ? ": permission denied" : "");
        return new UsageException(folder.root() + ": cannot be " + verb + ": " + reason, cause);
    }

    @Override
    public void close() {
        release();
        try {
            Runtime.getRuntime().removeShutdownHook(closeOnExit);
        } catch (IllegalStateException alreadyExiting) {
            // The hook runs, and finds nothing left to do.
        }
    }

    private synchronized void release() {
        FolderLock held = lock;
        lock = null;
        if (held != null) {
            try {
                held.close();
            } catch (IOException e) {
                throw unusable("unlocked", e);
            }
        }
    }
}
