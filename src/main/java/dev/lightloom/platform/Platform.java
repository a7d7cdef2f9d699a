package dev.lightloom.platform;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * Where a platform's templates are, and which files they make.
 *
 * @param folders its own folder, then those of the platforms that it extends
 * @param files by entry
 * @param ansible the variables with which Ansible reaches such a device
 */
public record Platform(
        String name,
        List<String> folders,
        SortedMap<String, FileLayout> files,
        Pinning pinning,
        SortedMap<String, String> ansible,
        @Nullable LabNode containerlab) {
    /** What a router's configuration names when it restricts an interface's alternates. */
    public enum Pinning {
        INTERFACE,
        NEIGHBOR,
        GROUP
    }

    public FileLayout mainFile() {
        return requireNonNull(files.get(FileLayout.MAIN));
    }
}
