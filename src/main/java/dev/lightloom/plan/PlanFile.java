package dev.lightloom.plan;

import dev.lightloom.support.Json;
import dev.lightloom.support.UsageException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads and writes plan.json. Anything that cannot be read as a plan is a {@link UsageException}. */
public final class PlanFile {
    /** The file's name in an output folder. */
    public static final String NAME = "plan.json";

    private PlanFile() {}

    public static Plan read(Path file) {
        if (Files.isDirectory(file)) {
            throw new UsageException(file + ": is a folder, not a plan; did you mean " + file.resolve(NAME) + "?");
        }
        try {
            return parse(Files.readAllBytes(file), file.toString());
        } catch (NoSuchFileException e) {
            throw new UsageException(file + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new UsageException(file + ": permission denied", e);
        } catch (IOException e) {
            throw new UsageException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    /** Reads UTF-8 or UTF-16. Messages call the file {@code sourceName}. */
    public static Plan parse(byte[] content, String sourceName) {
        return PlanBinder.bind(PlanSource.decode(content, sourceName));
    }

    public static Plan parse(String text, String sourceName) {
        return PlanBinder.bind(new PlanSource(text, sourceName));
    }

    /** The one spelling of this plan: equal plans give equal text. */
    public static String text(Plan plan) {
        return PlanLayout.text(Json.mapper().valueToTree(plan));
    }
}
