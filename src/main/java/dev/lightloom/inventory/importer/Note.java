package dev.lightloom.inventory.importer;

import dev.lightloom.support.Keyword;
import org.apache.commons.text.WordUtils;

/** A way in which an imported inventory departs from its source. */
public record Note(Kind kind, String text) {
    public enum Kind {
        RENAMED,
        LEFT_OUT,
        GUESSED
    }

    String lines() {
        return WordUtils.wrap(Keyword.of(kind).replace('-', ' ') + ": " + text, 116, "\n    ", false) + "\n";
    }
}
