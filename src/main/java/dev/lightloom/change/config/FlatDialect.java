package dev.lightloom.change.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Configs of one full path a line, applied by a commit. Deleting the leaves of an interface or an LSP would leave an
 * empty entry behind, and deleting all above them would take an operator's own lines too, so each dialect names the
 * objects that go as a whole. Deletions come first, and what they take along is set again.
 */
abstract sealed class FlatDialect implements Dialect permits JunosDialect, SrosDialect {
    private final String setVerb;
    private final String deleteVerb;
    private final Shapes objects;

    FlatDialect(String setVerb, String deleteVerb, Shapes objects) {
        this.setVerb = setVerb;
        this.deleteVerb = deleteVerb;
        this.objects = objects;
    }

    /** The name of the single value that a statement sets; empty if it makes an entry or sets a flag. */
    abstract Optional<Statement> leaf(Statement statement);

    /** The path that a statement makes exist. */
    abstract Statement path(Statement statement);

    /** The list that a statement appends to, if the order of that list matters. */
    abstract Optional<Statement> orderedList(Statement statement);

    @Override
    public Optional<List<String>> commands(String before, String after) {
        if (!otherLines(before).equals(otherLines(after))) {
            return Optional.empty();
        }
        Set<Statement> old = statements(before);
        Set<Statement> now = statements(after);
        Set<Statement> deleted = deletions(old, now);
        List<String> commands = new ArrayList<>();
        deleted.stream()
                .filter(path -> path.starts().filter(deleted::contains).count() == 1)
                .forEach(path -> commands.add(deleteVerb + path.text()));
        now.stream()
                .filter(statement ->
                        !old.contains(statement) || statement.starts().anyMatch(deleted::contains))
                .forEach(statement -> commands.add(setVerb + statement.text()));
        if (!commands.isEmpty()) {
            commands.add("commit");
        }
        return Optional.of(commands);
    }

    private Set<Statement> deletions(Set<Statement> old, Set<Statement> now) {
        Set<Statement> remaining = now.stream().flatMap(Statement::starts).collect(Collectors.toSet());
        Map<Statement, List<Statement>> newLists = orderedLists(now);
        Set<Statement> deleted = new LinkedHashSet<>();
        for (Statement statement : old) {
            if (!now.contains(statement)) {
                deletion(statement, remaining).ifPresent(deleted::add);
            }
        }
        orderedLists(old).forEach((list, entries) -> {
            if (!entries.equals(newLists.getOrDefault(list, entries))) {
                deleted.add(list);
            }
        });
        return deleted;
    }

    private Optional<Statement> deletion(Statement gone, Set<Statement> remaining) {
        Predicate<Statement> vanishes = path -> !remaining.contains(path);
        return gone.starts()
                .filter(vanishes)
                .filter(path -> objects.match(path.text()))
                .findFirst()
                .or(gone::listName)
                // A leaf that remains has a new value, which replaces the old.
                .or(() -> Optional.of(leaf(gone).orElse(path(gone))).filter(vanishes));
    }

    private Map<Statement, List<Statement>> orderedLists(Set<Statement> statements) {
        Map<Statement, List<Statement>> lists = new LinkedHashMap<>();
        statements.forEach(statement -> orderedList(statement)
                .ifPresent(list ->
                        lists.computeIfAbsent(list, unused -> new ArrayList<>()).add(statement)));
        return lists;
    }

    private Set<Statement> statements(String config) {
        return config.lines()
                .map(String::strip)
                .filter(line -> line.startsWith(setVerb))
                .map(line -> Statement.parse(line.substring(setVerb.length())))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Lines of a user's template that are not full paths, and whose undoing is therefore unknown. */
    private List<String> otherLines(String config) {
        return config.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith(setVerb))
                .toList();
    }
}
