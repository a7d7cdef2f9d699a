package dev.lightloom.planner.model;

import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.Inventory;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Names new links after their ends, avoiding the names in use. */
public final class LinkNames {

    private final Set<String> taken = new HashSet<>();

    public LinkNames(Inventory inventory, Collection<String> inUse) {

        Stream.of(
                        inUse,
                        inventory.links().keySet(),
                        inventory.routers().keySet(),
                        inventory.fibers().keySet(),
                        inventory.sharedRiskGroups().keySet())
                .flatMap(Collection::stream)
                .forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
    }

    /** {@code a-r1--b-r1}, and then {@code a-r1--b-r1-2} for a parallel link. */
    public String next(Ends ends) {
        return next(ends.first() + "--" + ends.second(), "-");
    }

    /** The stem, or if that is taken the stem with a separator and a number. */
    public String next(String stem, String separator) {
        String name = stem;
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = stem + separator + number;
        }
        return name;
    }
}
