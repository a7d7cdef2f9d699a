package dev.lightloom.inventory.diagnostic;

import dev.lightloom.support.Figures;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Gathers problems, so that one run reports them all. A flood of one kind is counted rather than listed. */
public final class Diagnostics {
    public static final int MAX_LISTED_PER_CODE = 1000;

    private final Set<Diagnostic> listed = new LinkedHashSet<>();
    private final Map<Code, Integer> counts = new EnumMap<>(Code.class);

    public void report(Code code, Position at, String message, String fix) {
        report(code, at, message, () -> fix);
    }

    /** For a fix that takes work to find: it is asked for only if the problem will be listed. */
    public void report(Code code, Position at, String message, Supplier<String> fix) {
        // An anchor that is used many times has its mistake in one place.
        if (counts.getOrDefault(code, 0) >= MAX_LISTED_PER_CODE
                || listed.add(Diagnostic.of(code, at, message, fix.get()))) {
            counts.merge(code, 1, Integer::sum);
        }
    }

    public int count(Severity severity) {
        return counts.entrySet().stream()
                .filter(entry -> entry.getKey().severity() == severity)
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    public boolean hasErrors() {
        return count(Severity.ERROR) > 0;
    }

    /** The problems in the order of their places. */
    public List<Diagnostic> list() {
        return listed.stream()
                .sorted(Comparator.comparing(Diagnostic::file)
                        .thenComparingInt(Diagnostic::line)
                        .thenComparingInt(Diagnostic::column))
                .toList();
    }

    public String text() {
        return text(list(), count(Severity.ERROR) + count(Severity.WARNING));
    }

    public static String text(List<Diagnostic> listed, int total) {
        int unlisted = total - listed.size();
        return listed.stream().map(Diagnostic::text).collect(Collectors.joining())
                + (unlisted == 0 ? "" : "... and " + unlisted + " more of the same kinds\n");
    }

    /** "2 errors, 1 warning". */
    public String tally() {
        return tally(count(Severity.ERROR), count(Severity.WARNING));
    }

    public static String tally(int errors, int warnings) {
        return Figures.count(errors, "error") + ", " + Figures.count(warnings, "warning");
    }
}
