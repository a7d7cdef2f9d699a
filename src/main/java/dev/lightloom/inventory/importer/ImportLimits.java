package dev.lightloom.inventory.importer;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.BoundedReader;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.InputFile;
import dev.lightloom.inventory.diagnostic.Position;
import dev.lightloom.inventory.yaml.Limits;
import java.util.List;

/** Keeps every import within a heap of 512 MB, far above the size of any network that can be planned. */
final class ImportLimits {
    static final int MAX_CHARACTERS = 64_000_000;
    static final int MAX_VALUES = 1_000_000;
    static final int MAX_ROWS = 500_000;
    static final int MAX_ELEMENTS = 50_000;
    static final int MAX_FLOWS = 250_000;
    static final int MAX_NAME_LENGTH = 1000;

    private int values;

    /** Counts before anything is loaded. */
    static void checkCharacters(List<InputFile> files) {
        if (files.stream().mapToLong(InputFile::size).sum() <= MAX_CHARACTERS) {
            return;
        }
        long characters = 0;
        for (InputFile file : files) {
            characters += file.count(c -> c != '\r');
            if (characters > MAX_CHARACTERS) {
                throw exceeded(
                        file.start(),
                        files.size() == 1 ? "the file has" : "the files have",
                        MAX_CHARACTERS,
                        "characters");
            }
        }
    }

    /** Counts one more value of a tree. */
    void countValue(int depth, Position at) {
        Limits.checkDepth(depth, at);
        checkCount(++values, MAX_VALUES, "values", at);
    }

    static void checkCount(long count, int most, String things, Position at) {
        if (count > most) {
            throw exceeded(at, "the source has", most, things);
        }
    }

    static void checkLength(int length, String what, Position at) {
        if (length > BoundedReader.MAX_RUN) {
            throw BoundedReader.tooLong(what, at);
        }
    }

    /** A name is copied into notes and into the inventory many times over. */
    static void checkName(String name, Position at) {
        if (name.length() > MAX_NAME_LENGTH) {
            throw exceeded(at, "a name has", MAX_NAME_LENGTH, "characters");
        }
    }

    private static BadInput exceeded(Position at, String subject, int most, String things) {
        return new BadInput(
                Code.LIMIT,
                at,
                subject + " more than " + most + " " + things,
                "check that this is a network's topology, and export only its backbone");
    }
}
