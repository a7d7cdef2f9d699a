package dev.lightloom.report.explain;

import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.support.UsageException;
import java.util.Collection;
import java.util.LinkedHashSet;

/** The error for a name on the command line that names nothing. */
final class Unknown {
    private Unknown() {}

    static UsageException name(String what, String name, Collection<String> known) {
        return new UsageException("there is no " + what + " named " + Wording.quote(name)
                + (known.isEmpty() ? "" : "; " + Wording.choices(name, new LinkedHashSet<>(known))));
    }
}
