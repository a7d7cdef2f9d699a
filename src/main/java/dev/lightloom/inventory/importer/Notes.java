package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.diagnostic.Wording;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers notes. Things that met the same fate share one. */
final class Notes {
    private final Map<Note, Set<String>> subjects = new LinkedHashMap<>();

    void add(Note.Kind kind, String text, String... names) {
        subjects.computeIfAbsent(new Note(kind, text), unused -> new LinkedHashSet<>())
                .addAll(List.of(names));
    }

    void guessed(String text, String... names) {
        add(Note.Kind.GUESSED, text, names);
    }

    void leftOut(String text, String... names) {
        add(Note.Kind.LEFT_OUT, text, names);
    }

    /** The notes by kind, as printable text of one line each. */
    List<Note> list() {
        return subjects.entrySet().stream()
                .map(entry -> new Note(
                        entry.getKey().kind(),
                        Wording.printable(entry.getKey().text()
                                + (entry.getValue().isEmpty() ? "" : ": " + String.join(", ", entry.getValue())))))
                .sorted(Comparator.comparing(Note::kind))
                .toList();
    }
}
