package dev.lightloom.render.export;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Hands out names in one of a tool's namespaces, each once. */
final class FreeNames {
    private final Set<String> taken;

    FreeNames(Collection<String> taken) {
        this.taken = new HashSet<>(taken);
    }

    /** Whether the name was still free. */
    boolean take(String name) {
        return taken.add(name);
    }

    /** The wanted name, with a number after it if that is taken. */
    String takeLike(String wanted) {
        String name = wanted;
        for (int number = 2; !take(name); number++) {
            name = wanted + "_" + number;
        }
        return name;
    }
}
