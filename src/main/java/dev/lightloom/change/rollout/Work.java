package dev.lightloom.change.rollout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The tasks of a rollout: what each does, in words, and which others must be done first. */
final class Work {
    private static final Comparator<Task> ORDER =
            Comparator.comparing(Task::kind).thenComparing(Task::name);

    private final SortedMap<Task, List<String>> actions = new TreeMap<>(ORDER);
    private final Map<Task, Set<Task>> prerequisites = new HashMap<>();

    void add(Task task, String action) {
        actions.computeIfAbsent(task, unused -> new ArrayList<>()).add(action);
    }

    void order(Task first, Task then) {
        prerequisites.computeIfAbsent(then, unused -> new HashSet<>()).add(first);
    }

    List<String> actions(Task task) {
        return actions.getOrDefault(task, List.of());
    }

    /** The tasks that can be done next, in the order of their kinds. */
    List<Task> ready(Set<Task> done) {
        return actions.keySet().stream()
                .filter(task -> !done.contains(task))
                .filter(task -> prerequisites.getOrDefault(task, Set.of()).stream()
                        .allMatch(first -> done.contains(first) || !actions.containsKey(first)))
                .toList();
    }

    boolean isAwaited(Task task) {
        return actions.keySet().stream()
                .anyMatch(then -> prerequisites.getOrDefault(then, Set.of()).contains(task));
    }
}
