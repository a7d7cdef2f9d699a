package dev.lightloom.change.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps a live bundle up while it gains or loses members. A bundle goes down when it has fewer members than its
 * minimum, and its two ends do not commit at the same moment. So a minimum is lowered in a commit before the change,
 * and raised in one after it.
 *
 * @param minimum finds a bundle's name as its first group, and the minimum as its second and last part
 * @param comment what starts a comment line
 */
record BundleStaging(Dialect dialect, Pattern minimum, String comment) implements Dialect {
    @Override
    public Optional<List<String>> commands(String before, String after) {
        String relaxedBefore = lowered(before, after);
        String relaxedAfter = lowered(after, before);
        return dialect.commands(relaxedBefore, relaxedAfter).map(change -> {
            List<String> commands =
                    new ArrayList<>(dialect.commands(before, relaxedBefore).orElseThrow());
            if (!commands.isEmpty() && !change.isEmpty()) {
                commands.add(comment + " WAIT until the far ends have lowered their bundle minimums too");
            }
            commands.addAll(change);
            List<String> raising = dialect.commands(relaxedAfter, after).orElseThrow();
            if (!raising.isEmpty()) {
                commands.add(comment + " WAIT until the new bundle members are up at both ends");
                commands.addAll(raising);
            }
            return commands;
        });
    }

    /** A config in which no bundle's minimum is higher than in the other. */
    private String lowered(String config, String other) {
        Map<String, Integer> limits = new HashMap<>();
        minimum.matcher(other).results().forEach(found -> limits.put(found.group(1), Integer.parseInt(found.group(2))));
        return minimum.matcher(config).replaceAll(found -> {
            int lower =
                    Math.min(Integer.parseInt(found.group(2)), limits.getOrDefault(found.group(1), Integer.MAX_VALUE));
            return Matcher.quoteReplacement(config.substring(found.start(), found.start(2)) + lower);
        });
    }
}
