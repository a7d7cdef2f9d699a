package dev.lightloom.verify;

import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.verify.replay.State;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts every finding and keeps the first, so that a plan that is wrong everywhere still gets a short answer. */
final class Findings {
    private static final int MOST_KEPT = 200;
    /** Keeps one fault that repeats from crowding out the others. */
    private static final int MOST_KEPT_OF_A_KIND = 50;

    private final List<Finding> kept = new ArrayList<>();
    private final Map<Finding.Kind, Integer> countByKind = new EnumMap<>(Finding.Kind.class);
    private int count;

    /** Adds a finding that holds whatever has failed. Its message is the subject, a colon, and the problem. */
    void add(Finding.Kind kind, String subject, String problem) {
        add(kind, null, null, subject, () -> subject + ": " + problem);
    }

    void add(
            Finding.Kind kind,
            @Nullable String failure,
            @Nullable State state,
            String subject,
            Supplier<String> message) {
        count++;
        int ofKind = countByKind.merge(kind, 1, Integer::sum);
        if (ofKind == 1 || (ofKind <= MOST_KEPT_OF_A_KIND && kept.size() < MOST_KEPT)) {
            kept.add(new Finding(kind, failure, state, subject, Wording.printable(message.get())));
        }
    }

    int count() {
        return count;
    }

    List<Finding> kept() {
        return List.copyOf(kept);
    }
}
