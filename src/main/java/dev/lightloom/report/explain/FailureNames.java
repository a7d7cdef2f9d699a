package dev.lightloom.report.explain;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.Plan;
import dev.lightloom.verify.replay.Failure;
import java.util.List;
import java.util.function.Consumer;

/** Finds the failure that a user means. */
public final class FailureNames {
    private final List<Failure> all;

    public FailureNames(Inventory inventory, Plan plan) {
        all = Failure.all(inventory, plan);
    }

    /**
     * All the named things failing at once. A name may say its kind, as in {@code link:NAME}; if it does not, a fiber
     * comes before an SRLG, a link and a router of that name.
     */
    public Failure resolve(List<String> names, Consumer<String> notes) {
        return names.stream()
                .map(name -> resolve(name, notes))
                .distinct()
                .reduce(Failure::and)
                .orElse(Failure.NONE);
    }

    private Failure resolve(String name, Consumer<String> notes) {
        List<Failure> matches = all.stream()
                .filter(failure -> bare(failure).equals(name)
                        || qualified(failure).equals(name)
                        || failure.name().equals(name))
                .toList();
        if (matches.isEmpty()) {
            throw Unknown.name(
                    "fiber, SRLG, link or router",
                    name,
                    all.stream().map(FailureNames::bare).toList());
        }
        if (matches.size() > 1) {
            notes.accept("failing " + matches.get(0).name() + "; for "
                    + matches.get(1).name() + ", write " + qualified(matches.get(1)));
        }
        return matches.get(0);
    }

    private static String bare(Failure failure) {
        return failure.name().substring(failure.name().indexOf(' ') + 1);
    }

    private static String qualified(Failure failure) {
        return failure.name().replaceFirst(" ", ":");
    }
}
