package dev.lightloom.change.config;

import dev.lightloom.inventory.Prefix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Configs of one full path a line, applied by a commit. Deleting the leaves of an interface or an LSP would leave an
 * empty entry behind, and deleting all above them would take an operator's own lines too, so each dialect names the
 * objects that go as a whole. Deletions come first, and what they take along is set again.
 */
abstract sealed class FlatDialect implements Dialect permits JunosDialect, SrosDialect {
    private static final Pattern NUMBERED_AREA =
            Pattern.compile("^((?:\\S+ ){1,3}ospf3? (?:\\d+ )?area )(\\d{1,9})(?= |$)");

    private final String setVerb;
    private final String deleteVerb;
    private final Shapes objects;
    private final Shapes containers;

    /** A file's full paths, and its other lines, whose meaning is unknown. */
    record Lines(List<String> paths, List<String> others) {}

    /**
     * Takes the shapes of a dialect.
     *
     * @param containers paths that leave nothing behind once they are empty, unless they lie in one of the objects
     */
    FlatDialect(String setVerb, String deleteVerb, Shapes objects, Shapes containers) {
        this.setVerb = setVerb;
        this.deleteVerb = deleteVerb;
        this.objects = objects;
        this.containers = containers;
    }

    /** Sorts a file's lines, and spells each path as the router does. */
    abstract Lines read(List<String> lines);

    /** The name of the single value that a statement sets; empty if it is not known to set one. */
    abstract Optional<Statement> leaf(Statement statement);

    /** The entry or flag that any other statement makes exist; empty if it might be a value after all. */
    abstract Optional<Statement> entry(Statement statement);

    /** The list that a statement appends to, if the order of that list matters. */
    abstract Optional<Statement> orderedList(Statement statement);

    @Override
    public Commands commands(String before, String after) {
        Lines oldLines = lines(before);
        Lines newLines = lines(after);
        ByHand byHand = new ByHand();
        byHand.replace(oldLines.others(), newLines.others());
        Set<Statement> old = statements(oldLines);
        Set<Statement> now = statements(newLines);
        Set<Statement> deleted = deletions(old, now, byHand);
        // Two lines that differ in their last word may be two values of one leaf, of which the router had the later.
        Set<Statement> uncovered = deleted.stream()
                .filter(path -> old.contains(path) && !path.has(objects))
                .map(path -> path.withoutLast(1))
                .collect(Collectors.toSet());
        List<Statement> set = now.stream()
                .filter(statement -> !old.contains(statement)
                        || statement.starts().anyMatch(deleted::contains)
                        || (uncovered.contains(statement.withoutLast(1))
                                && !statement.withoutLast(1).has(containers)))
                .toList();
        newLines.others().stream().filter(line -> isUndone(line, deleted, set)).forEach(byHand::repeat);
        List<String> commands = new ArrayList<>();
        deleted.stream()
                .filter(path -> path.starts().filter(deleted::contains).count() == 1)
                .forEach(path -> commands.add(deleteVerb + path.text()));
        set.forEach(statement -> commands.add(setVerb + statement.text()));
        if (!commands.isEmpty()) {
            commands.add("commit");
        }
        return byHand.with(commands);
    }

    private Set<Statement> deletions(Set<Statement> old, Set<Statement> now, ByHand byHand) {
        Set<Statement> remaining = now.stream().flatMap(Statement::starts).collect(Collectors.toSet());
        Map<Statement, List<Statement>> newLists = orderedLists(now);
        Set<Statement> rewritten = new LinkedHashSet<>();
        orderedLists(old).forEach((list, entries) -> {
            if (!entries.equals(newLists.getOrDefault(list, entries))) {
                rewritten.add(list);
            }
        });
        Set<Statement> deleted = new LinkedHashSet<>();
        for (Statement gone : old) {
            if (!now.contains(gone)
                    && gone.starts().noneMatch(rewritten::contains)
                    && !isOverwritten(gone, remaining)) {
                deletion(gone, remaining).ifPresentOrElse(deleted::add, () -> byHand.remove(setVerb + gone.text()));
            }
        }
        deleted.addAll(rewritten);
        return deleted;
    }

    /** A leaf that remains has a new value, which replaces the old, and an entry that remains has gained content. */
    private boolean isOverwritten(Statement gone, Set<Statement> remaining) {
        return gone.listName().isEmpty()
                && target(gone).filter(remaining::contains).isPresent();
    }

    /** Empty if something else vanishes with the statement, which may be an entry that would stay behind. */
    private Optional<Statement> deletion(Statement gone, Set<Statement> remaining) {
        return gone.starts()
                .filter(path -> !remaining.contains(path) && path.has(objects))
                .findFirst()
                .or(() -> target(gone)
                        .filter(path -> remaining.contains(path.withoutLast(1))
                                || path.withoutLast(1).has(containers)));
    }

    private Optional<Statement> target(Statement statement) {
        return statement.listName().or(() -> leaf(statement)).or(() -> entry(statement));
    }

    /** Whether the commands cancel a line such as "deactivate PATH" or "delete PATH". */
    private boolean isUndone(String line, Set<Statement> deleted, List<Statement> set) {
        boolean deletes = line.startsWith(deleteVerb);
        Statement path = Statement.parse(line.substring(deletes ? deleteVerb.length() : line.indexOf(' ') + 1));
        return deletes
                ? set.stream().flatMap(Statement::starts).anyMatch(path::equals)
                : path.starts().anyMatch(deleted::contains);
    }

    private Map<Statement, List<Statement>> orderedLists(Set<Statement> statements) {
        Map<Statement, List<Statement>> lists = new LinkedHashMap<>();
        statements.forEach(statement -> orderedList(statement)
                .ifPresent(list ->
                        lists.computeIfAbsent(list, unused -> new ArrayList<>()).add(statement)));
        return lists;
    }

    /** What the router holds after the file: a later value of a leaf has replaced an earlier one. */
    private Set<Statement> statements(Lines lines) {
        Map<Statement, Statement> byName = new LinkedHashMap<>();
        for (String line : lines.paths()) {
            Statement statement = Statement.parse(dottedArea(line.substring(setVerb.length())));
            byName.put(leaf(statement).orElse(statement), statement);
        }
        return new LinkedHashSet<>(byName.values());
    }

    /** Area 0 is area 0.0.0.0, and must not be deleted for another. */
    private static String dottedArea(String path) {
        return NUMBERED_AREA
                .matcher(path)
                .replaceFirst(area -> "$1" + new Prefix(new BigInteger(area.group(2)), 32, false).host());
    }

    private Lines lines(String config) {
        return read(config.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList());
    }
}
