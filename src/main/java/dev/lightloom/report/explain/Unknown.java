package dev.lightloom.report.explain;

import dev.lightloom.support.UsageException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The error for a name on the command line that names nothing. */
final class Unknown {
    private Unknown() {}

    static UsageException name(String what, String name, Collection<String> known) {
        List<String> nearest = known.stream().distinct()
                .sorted(Comparator.comparing(other -> LevenshteinDistance.getDefaultInstance().apply(name, other))).limit(3).toList();
        return new UsageException("there is no " + what + " named '" + name + "'" + (nearest.isEmpty() ? "" : "; the nearest: " + String.join(", ", nearest)));
    }
}
