package dev.lightloom.inventory.yaml;

import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Position;

/** Keeps a small hostile file from costing much. A full demand matrix of 1,000 sites has 7 million values. */
public final class Limits {
    public static final int MAX_DEPTH = 50;
    public static final int MAX_VALUES = 20_000_000;
    public static final int MAX_ALIASED_VALUES = 10_000_000;
    public static final int MAX_KEY_LENGTH = 160;

    private long values;
    private long aliasedValues;

    void countValue(Position at) {
        if (++values > MAX_VALUES) {
            throw exceeded(
                    at, "the inventory has more than " + MAX_VALUES + " values", "move the demands to a CSV file");
        }
    }

    void countAlias(long size, Position at) {
        aliasedValues += size;
        if (aliasedValues > MAX_ALIASED_VALUES) {
            throw exceeded(
                    at,
                    "aliases expand to more than " + MAX_ALIASED_VALUES + " values",
                    "use fewer aliases inside anchors");
        }
    }

    public static void checkDepth(int depth, Position at) {
        if (depth > MAX_DEPTH) {
            throw exceeded(
                    at,
                    "values are nested more than " + MAX_DEPTH + " deep",
                    "look for brackets that are never closed");
        }
    }

    static BadInput exceeded(Position at, String message, String fix) {
        return new BadInput(Code.LIMIT, at, message, fix);
    }
}
