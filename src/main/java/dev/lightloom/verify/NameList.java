package dev.lightloom.verify;

import java.util.Collection;
import java.util.stream.Collectors;

/** Lists names in a message without letting a long list swamp it. */
public final class NameList {
    private static final int MOST_SHOWN = 5;

    private NameList() {}

    public static String some(Collection<String> names) {
        String shown = names.stream().limit(MOST_SHOWN).collect(Collectors.joining(", "));
        return names.size() > MOST_SHOWN ? shown + " and " + (names.size() - MOST_SHOWN) + " more" : shown;
    }
}
