package dev.lightloom.platform;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.SortedMap;

/**
 * Where a platform's templates are, and which files they make.
 *
 * @param folders its own folder, then those of the platforms that it extends
 * @param files by entry
 */
public record Platform(String name, List<String> folders, SortedMap<String, FileLayout> files) {
    public FileLayout mainFile() {
        return requireNonNull(files.get(FileLayout.MAIN));
    }
}
