package dev.lightloom.plan;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The links that a router may use when {@code link} fails.
 *
 * @param destination limits the entry to one destination router, for which it replaces the link's general entry
 */
public record Alternate(
        String router, String link, @Nullable String destination, List<String> via) {
    public static final Comparator<Alternate> ORDER = Comparator.comparing(Alternate::router)
            .thenComparing(Alternate::link)
            .thenComparing(Alternate::destination, Comparator.nullsFirst(Comparator.naturalOrder()));
}
