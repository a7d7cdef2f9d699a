package dev.lightloom.inventory.diagnostic;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Phrases that messages share. Text from an input is shortened and stripped of whatever a terminal would act on. */
public final class Wording {
    private static final int MAX_QUOTED = 140;
    private static final int MAX_LISTED = 16;

    private Wording() {}

    public static String quote(String text) {
        return "'" + printable(text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
    }

    /** Spells out characters that cannot be seen, which are often the very mistake. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> {
            int type = Character.getType(c);
            if (type == Character.CONTROL
                    || type == Character.FORMAT
                    || type == Character.SURROGATE
                    || (c != ' ' && Character.isSpaceChar(c))) {
                shown.append(String.format(Locale.ROOT, "<U+%04X>", c));
            } else {
                shown.appendCodePoint(c);
            }
        });
        return shown.toString();
    }

    /** The first few names, and how many more there are. */
    public static String list(Collection<String> names) {
        String first = names.stream().limit(MAX_LISTED).collect(Collectors.joining(", "));
        return names.size() > MAX_LISTED ? first + " and " + (names.size() - MAX_LISTED) + " more" : first;
    }

    /** Offers the nearest candidate, or else all of them. */
    public static String choices(String typed, Collection<String> candidates) {
        return nearest(typed, candidates)
                .map(name -> "did you mean " + quote(name) + "?")
                .orElseGet(() -> "use one of: " + list(candidates));
    }

    /** The candidate that is a slip of the hand away, or else one that the text begins. Ties go to the first. */
    public static Optional<String> nearest(String typed, Collection<String> candidates) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        int least = Math.min(wanted.length() - 1, Math.max(2, Math.min(4, wanted.length() / 3))) + 1;
        LevenshteinDistance metric = new LevenshteinDistance(Math.max(0, least - 1));
        String best = null;
        for (String candidate : candidates) {
            int distance = metric.apply(wanted, candidate.toLowerCase(Locale.ROOT));
            if (distance >= 0 && distance < least) {
                least = distance;
                best = candidate;
            }
        }
        return Optional.ofNullable(best)
                .or(() -> candidates.stream()
                        .filter(candidate -> wanted.length() > 2
                                && candidate.length() > 2
                                && (candidate.startsWith(wanted) || wanted.startsWith(candidate)))
                        .findFirst());
    }
}
