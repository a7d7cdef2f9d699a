package dev.lightloom.render.output;

import dev.lightloom.support.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** Finds files below a folder, and refuses every way out of it. The folder itself may be a symbolic link. */
record Confined(Path root) {
    /** Whether a path is relative, and goes only downwards on every operating system. */
    static boolean isPlain(String relative) {
        return relative.chars().noneMatch(c -> c < ' ' || c == '\\' || c == ':')
                && Arrays.stream(relative.split("/", -1)).noneMatch(Set.of("", ".", "..", ".git")::contains);
    }

    Path resolve(String relative) {
        if (!isPlain(relative)) {
            throw new UsageException("'" + relative + "' cannot be the name of a file in " + root);
        }
        Path path = root;
        for (String name : relative.split("/", -1)) {
            if (Files.exists(path) && !Files.isDirectory(path)) {
                throw new UsageException(path + ": is a file, but a folder is needed there");
            }
            try {
                path = path.resolve(name);
            } catch (InvalidPathException e) {
                throw new UsageException("'" + relative + "' cannot be the name of a file here: " + e.getReason(), e);
            }
            if (Files.isSymbolicLink(path)) {
                throw new UsageException(
                        path + ": is a symbolic link, which Lightloom does not follow in its output folder");
            }
        }
        return path;
    }

    /** A file's content, or empty if there is no such file. */
    Optional<byte[]> read(String relative) throws IOException {
        Path file = resolve(relative);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        if (!Files.isRegularFile(file)) {
            throw new UsageException(file + ": is not an ordinary file, but one is needed there");
        }
        return Optional.of(Files.readAllBytes(file));
    }
}
