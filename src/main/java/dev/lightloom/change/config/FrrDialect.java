package dev.lightloom.change.config;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * FRR, where each line acts as it is entered. There are three passes: remove what stands in the way, add, and remove
 * the rest. A metric is therefore never back at its default, and a link that comes is there before one that goes.
 */
final class FrrDialect implements Dialect {
    private static final Shapes SINGLE_VALUES = new Shapes(
            "hostname|description|frr (defaults|version)|(ip|ospf) router-id|isis (metric|hello-interval|hello-multiplier)",
            "ip ospf (cost|hello-interval|dead-interval)|detect-multiplier|(transmit|receive)-interval|(lsp-gen|spf)-interval");

    private static final Shapes NEGATED_BARE = new Shapes("hostname|description|ip router-id|ip ospf bfd profile");

    /** The old may stand beside the new for a moment. */
    private static final Shapes REMOVED_LAST = new Shapes("(ip|ipv6) address **", "isis fast-reroute **");

    private static final Shapes ISIS_MEMBERSHIP = new Shapes("(ip|ipv6) router isis *");

    /** These start something, so they follow the lines that say how, and are removed before them. */
    private static final Shapes ENTERED_LAST = new Shapes("ip ospf area *", "isis fast-reroute lfa");

    @Override
    public Optional<List<String>> commands(String before, String after) {
        Stanza old = Stanza.parse(before);
        Stanza now = Stanza.parse(after);
        List<String> commands = removals(old, now, true);
        commands.addAll(additions(old, now));
        commands.addAll(removals(old, now, false));
        return Optional.of(commands);
    }

    private static List<String> additions(Stanza old, Stanza now) {
        List<Stanza> children = new ArrayList<>(now.children());
        // Protocols and profiles precede the interfaces that name them, and old interfaces shun a new one before it
        // starts.
        children.sort(Comparator.comparing(FrrDialect::isInterface)
                .thenComparing(child -> isInterface(child) && !old.has(child.line()))
                .thenComparing(child -> ENTERED_LAST.match(child.line())));
        List<String> commands = new ArrayList<>();
        for (Stanza child : children) {
            boolean exists = old.has(child.line()) && !goesWithIsis(child, old, now);
            List<String> inner = additions(old.child(child.line()), child);
            if (!exists || !inner.isEmpty()) {
                commands.addAll(child.opensMode() ? child.around(inner) : List.of(child.line()));
            }
        }
        return commands;
    }

    private static List<String> removals(Stanza old, Stanza now, boolean firstPass) {
        List<Stanza> children = old.childrenLastFirst();
        // An interface leaves the IGP before it loses its metric, and before others stop excluding it.
        children.sort(Comparator.comparing(
                        (Stanza child) -> !ISIS_MEMBERSHIP.match(child.line()) && !ENTERED_LAST.match(child.line()))
                .thenComparing(child -> !isInterface(child))
                .thenComparing(child -> now.has(child.line())));
        List<String> commands = new ArrayList<>();
        for (Stanza child : children) {
            // "no interface" is refused while the kernel has the device, and "no bfd" would take others' peers.
            if (now.has(child.line()) || isInterface(child) || child.line().equals("bfd")) {
                List<String> inner = removals(child, now.child(child.line()), firstPass);
                commands.addAll(inner.isEmpty() ? List.of() : child.around(inner));
            } else if (needsRemoving(child, old, now) && isInTheWay(child, now) == firstPass) {
                commands.add(Stanza.negation(child.line(), NEGATED_BARE));
            }
        }
        return commands;
    }

    private static boolean needsRemoving(Stanza gone, Stanza old, Stanza now) {
        return !gone.line().startsWith("frr ")
                && !now.replaces(gone.line(), SINGLE_VALUES)
                && !goesWithIsis(gone, old, now);
    }

    /** Removed after a new value was set, a line of unknown meaning might take that value with it. */
    private static boolean isInTheWay(Stanza gone, Stanza now) {
        if (REMOVED_LAST.match(gone.line())) {
            return false;
        }
        if (ISIS_MEMBERSHIP.match(gone.line())) {
            return lines(now).anyMatch(ISIS_MEMBERSHIP::match);
        }
        List<String> words = List.of(gone.line().split(" ", -1));
        boolean twoWordKeyword =
                words.size() > 1 && List.of("ip", "ipv6", "router").contains(words.get(0));
        String keyword = String.join(" ", words.subList(0, twoWordKeyword ? 2 : 1));
        boolean named = gone.opensMode() && !words.get(0).equals("router");
        return !named && lines(now).anyMatch(line -> (line + " ").startsWith(keyword + " "));
    }

    /** An interface that leaves its IS-IS instance loses all its "isis" lines, and they cannot be negated afterwards. */
    private static boolean goesWithIsis(Stanza child, Stanza old, Stanza now) {
        List<String> memberships = lines(old).filter(ISIS_MEMBERSHIP::match).toList();
        return child.line().matches("(no )?isis .*")
                && !memberships.isEmpty()
                && memberships.stream().noneMatch(now::has);
    }

    private static boolean isInterface(Stanza stanza) {
        return stanza.line().startsWith("interface ");
    }

    private static Stream<String> lines(Stanza stanza) {
        return stanza.children().stream().map(Stanza::line);
    }
}
