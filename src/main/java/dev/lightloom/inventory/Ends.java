package dev.lightloom.inventory;

import java.util.List;

/** The names at the two ends of a fiber, link or service, in the order in which they were stated. */
public record Ends(String first, String second) {
    public boolean contains(String name) {
        return first.equals(name) || second.equals(name);
    }

    public String opposite(String name) {
        return first.equals(name) ? second : first;
    }

    public Ends reversed() {
        return new Ends(/* first= */ second, /* second= */ first);
    }

    public List<String> both() {
        return List.of(first, second);
    }
}
