package dev.lightloom.planner.constraints;

import dev.lightloom.inventory.SearchSettings;
import dev.lightloom.planner.resources.Shortage;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Where a design breaks the promise or a limit, and what the operator can do about it. */
public final class Breaches {
    public static final String BEST_EFFORT = "design.guarantee: best-effort, to protect what can be and list the rest";

    private static final int MOST_SHOWN = 8;
    private static final int MOST_REMEDIES = 10;

    private final Set<String> problems = new LinkedHashSet<>();
    private final Set<String> remedies = new LinkedHashSet<>();

    public Breaches add(String problem, String... ways) {
        problems.add(problem);
        return advise(ways);
    }

    public Breaches add(Shortage shortage) {
        return add(shortage.message(), shortage.remedy());
    }

    public Breaches advise(String... ways) {
        remedies.addAll(List.of(ways));
        return this;
    }

    /** The remedy for a lack of links. */
    public static String moreLinks(SearchSettings search) {
        return search.mayAddLinks() ? "listing more links" : "design.topology: optimize, to let links be added";
    }

    public int count() {
        return problems.size();
    }

    /** The problems, each on an indented line of its own, and then the remedies. */
    public String text() {
        return lines(List.copyOf(problems), "  ")
                + (remedies.isEmpty()
                        ? ""
                        : "\nTry:"
                                + remedies.stream()
                                        .limit(MOST_REMEDIES)
                                        .map(way -> "\n  " + way)
                                        .collect(Collectors.joining()));
    }

    /** The first few, each after a line break. */
    public static String lines(List<String> items, String indent) {
        String more = items.size() > MOST_SHOWN ? "\n" + indent + "and " + (items.size() - MOST_SHOWN) + " more" : "";
        return items.stream()
                        .limit(MOST_SHOWN)
                        .map(item -> "\n" + indent + item)
                        .collect(Collectors.joining())
                + more;
    }
}
