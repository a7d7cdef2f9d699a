package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.read.ValidationResult;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A valid inventory made from another format, and how it departs from its source. */
public record Imported(String format, String yaml, ValidationResult.Contents contents, List<Note> notes) {
    public String summary(Path file) {
        return notes.stream().map(Note::lines).collect(Collectors.joining()) + "Wrote " + file + " from " + format
                + ": " + contents.text() + ".\n";
    }
}
