package dev.lightloom.change.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps bundles and LSPs up while links gain or lose members, although the routers do not commit at the same moment. A
 * bundle goes down when it has fewer members than its minimum, and a reservation is refused on a link that is too small
 * for it. So both are lowered in a commit before the change, and raised in one after it.
 */
record Staging(Dialect dialect, Sizes sizes, Resizing resizing) implements Dialect {
    /**
     * How a dialect writes the two. Each pattern finds a name as its first group, and a number as its second and last part.
     *
     * @param comment what starts a comment line
     */
    record Sizes(Pattern bundleMinimum, Pattern reservation, String comment) {}

    @Override
    public Commands commands(String before, String after) {
        String start = lowered(sizes.bundleMinimum(), before, after, Long.MAX_VALUE);
        String end = lowered(sizes.bundleMinimum(), after, before, Long.MAX_VALUE);
        if (!start.equals(before)) {
            start = lowered(sizes.reservation(), start, after, Long.MAX_VALUE);
        }
        String unreserved = end;
        // A new router has no traffic to keep up, and takes its file as it is.
        if (!resizing.grown().isEmpty() && !before.isEmpty()) {
            end = lowered(sizes.reservation(), end, before, 0);
        }
        Commands change = dialect.commands(start, end);
        List<String> lines = new ArrayList<>(stage(before, start));
        if (!lines.isEmpty() && !change.lines().isEmpty()) {
            lines.add(sizes.comment() + " WAIT until the far ends have lowered their bundle minimums too"
                    + (resizing.shrunk().isEmpty()
                            ? ""
                            : ", and the heads of the LSPs over " + String.join(", ", resizing.shrunk())
                                    + " their reservations"));
        }
        lines.addAll(change.lines());
        List<String> raising = stage(end, after);
        if (!raising.isEmpty()) {
            lines.add(sizes.comment() + " WAIT until the new bundle members are up at both ends"
                    + (end.equals(unreserved) ? "" : ", including those of " + String.join(", ", resizing.grown())));
            lines.addAll(raising);
        }
        return new Commands(lines, change.byHand());
    }

    private List<String> stage(String from, String to) {
        return from.equals(to) ? List.of() : dialect.commands(from, to).lines();
    }

    /** A config in which no number is higher than under the same name in the other. */
    private static String lowered(Pattern size, String config, String other, long ifAbsent) {
        Map<String, Long> limits = new HashMap<>();
        size.matcher(other).results().forEach(found -> limits.put(found.group(1), Long.parseLong(found.group(2))));
        return size.matcher(config).replaceAll(found -> {
            long lower = Math.min(Long.parseLong(found.group(2)), limits.getOrDefault(found.group(1), ifAbsent));
            return Matcher.quoteReplacement(config.substring(found.start(), found.start(2)) + lower);
        });
    }
}
