package dev.lightloom.change.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * FRR, where each line acts as it is entered. There are three passes: remove what stands in the way, add, and remove
 * the rest. A metric is therefore never back at its default, and a link that comes is there before one that goes.
 */
record FrrDialect(Reach reach) implements Dialect {
    private static final Shapes SINGLE_VALUES = new Shapes(
            "hostname|description|maximum-paths|frr (defaults|version)|(ip|ospf) router-id|isis (metric|hello-interval|hello-multiplier)",
            "ip ospf (cost|hello-interval|dead-interval)|detect-multiplier|(transmit|receive)-interval|(lsp-gen|spf)-interval",
            "neighbor * (remote-as|description|update-source)|bgp router-id|(set-overload-bit|max-metric router-lsa) on-startup");

    /** Single values of any number of words. Removing the old one afterwards would take the new one along. */
    private static final Shapes PHRASES =
            new Shapes("isis fast-reroute ti-lfa|segment-routing (global-block|node-msd)");

    /** A SID is a node SID only if the loopback has the address by the time that it is entered. */
    private static final Shapes SIDS = new Shapes("segment-routing prefix **");

    private static final Shapes NEGATED_BARE = new Shapes(
            "hostname|description|ip ospf bfd profile|neighbor * description", "segment-routing global-block");

    private static final Shapes MODES = new Shapes(
            "interface **|router (isis|ospf6?|bgp|rip|ripng) **|route-map * * *|bfd|vrf *|line vty|key chain *|mpls ldp|segment-routing");

    /** "no interface" is refused while the kernel has the device, "no bfd" would take others' peers, and the rest have no "no". */
    private static final Shapes EMPTIED = new Shapes("interface **|bfd|address-family **|vrf *|line vty");

    /** The lines that "no" removes, with nothing left of them and nothing else taken along. */
    private static final Shapes REMOVABLE = new Shapes(
            "hostname *|description **|shutdown|(ip|ipv6) (forwarding|address *|router isis *)|(ip|ospf|bgp) router-id *",
            "router (isis *|ospf6?|ospf [0-9]+|bgp *( vrf *)?)|route-map * (permit|deny) *|profile *|log-adjacency-changes",
            "(is-type|metric-style|net|topology|maximum-paths|(lsp-gen|spf|transmit|receive)-interval|detect-multiplier) *",
            "isis (passive|bfd( profile *)?|(metric|network|hello-interval|hello-multiplier) *|fast-reroute lfa( exclude interface *)?)",
            "(set-overload-bit|max-metric router-lsa) on-startup *",
            "ip ospf (passive|bfd( profile *)?|(([0-9]+ )?area|cost|network|hello-interval|dead-interval) *)",
            "mpls enable|isis fast-reroute ti-lfa( node-protection( link-fallback)?)?",
            "segment-routing (on|node-msd *|global-block * *|prefix * index *( no-php-flag| n-flag-clear)?)",
            "(ip|ipv6) (route|prefix-list) **|(ipv6 )?access-list **|bgp (community-list|as-path access-list) **|log (file|syslog) **",
            "match (ip|ipv6) address (prefix-list )?*|match (tag|community|as-path|interface) *",
            "set (local-preference|metric|tag|weight) *|set (community|as-path prepend) **|network *( area *)?|redistribute *",
            "neighbor * (description **|(update-source|password) *|(route-map|prefix-list) * (in|out))",
            "neighbor * (shutdown|bfd|next-hop-self|route-reflector-client|soft-reconfiguration inbound)");

    /** An entry without a number goes to the end of its list. */
    private static final Pattern UNNUMBERED =
            Pattern.compile("(.*(?:prefix|access|community)-list (?:standard |expanded )?\\S+) (?:permit|deny) .*");

    private static final Pattern NEIGHBOR = Pattern.compile("(?:no )?(neighbor \\S+) .*");

    /** The old may stand beside the new for a moment. */
    private static final Shapes REMOVED_LAST = new Shapes("(ip|ipv6) address **", "isis fast-reroute **");

    private static final Shapes LFA = new Shapes("isis fast-reroute lfa");
    private static final Shapes TI_LFA = new Shapes("isis fast-reroute ti-lfa **");

    private static final Shapes ISIS_MEMBERSHIP = new Shapes("(ip|ipv6) router isis *");

    /** These start something, so they follow the lines that say how, and are removed before them. */
    private static final Shapes ENTERED_LAST = new Shapes("ip ospf( [0-9]+)? area *", "isis fast-reroute lfa");

    @Override
    public Commands commands(String before, String after) {
        Indentation oldText = Indentation.of(before, MODES);
        Indentation newText = Indentation.of(after, MODES);
        Stanza old = Stanza.parse(oldText.indented(), FrrDialect::valueName);
        Stanza now = Stanza.parse(newText.indented(), FrrDialect::valueName);
        ByHand byHand = new ByHand();
        byHand.replace(oldText.flat(), newText.flat());
        old.misordered(now, line -> firstGroup(UNNUMBERED, line)).forEach(byHand::reorder);
        List<String> commands = removals(old, now, true, "", byHand);
        commands.addAll(additions(old, now.without(SIDS::match)));
        commands.addAll(sids(old, now));
        commands.addAll(removals(old, now, false, "", byHand));
        return byHand.with(commands);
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

    private static List<String> sids(Stanza old, Stanza now) {
        List<String> commands = new ArrayList<>();
        for (Stanza process : now.children()) {
            List<String> added = lines(process)
                    .filter(line ->
                            SIDS.match(line) && !old.child(process.line()).has(line))
                    .toList();
            if (!added.isEmpty()
                    && lines(old.child(process.line())).anyMatch(line -> SIDS.match(line) && !process.has(line))) {
                // FRR refuses a SID that any LSP still gives to another prefix, even its own.
                commands.add("! WAIT until the old SIDs have left the IS-IS database, and lo has its addresses");
            }
            commands.addAll(added.isEmpty() ? List.of() : process.around(added));
        }
        return commands;
    }

    /** {@code path} names the stanzas around these two, and is empty at the top. */
    private List<String> removals(Stanza whole, Stanza now, boolean firstPass, String path, ByHand byHand) {
        // A BGP neighbour takes all its lines along, and they cannot be negated afterwards.
        List<String> leaving = whole.line().startsWith("router bgp ") ? leavingNeighbors(whole, now) : List.of();
        Stanza old = leaving.isEmpty()
                ? whole
                : whole.without(line ->
                        firstGroup(NEIGHBOR, line).filter(leaving::contains).isPresent());
        List<Stanza> children = old.childrenLastFirst();
        // An interface leaves the IGP before it loses its metric, and before others stop excluding it.
        children.sort(Comparator.comparing(
                        (Stanza child) -> !ISIS_MEMBERSHIP.match(child.line()) && !ENTERED_LAST.match(child.line()))
                .thenComparing(child -> !isInterface(child))
                .thenComparing(child -> now.has(child.line())));
        List<String> commands = new ArrayList<>();
        for (Stanza child : children) {
            if (now.has(child.line()) || EMPTIED.match(child.line()) || isShared(child)) {
                List<String> inner =
                        removals(child, now.child(child.line()), firstPass, path + child.line() + " > ", byHand);
                commands.addAll(inner.isEmpty() ? List.of() : child.around(inner));
            } else if (needsRemoving(child, old, now) && isInTheWay(child, now) == firstPass) {
                if (Stanza.switchesOff(child.line())) {
                    reach.forgo(path + child.line(), byHand);
                } else if (isRemovable(child, old, now)) {
                    commands.add(Stanza.negation(child.line(), NEGATED_BARE));
                } else {
                    byHand.remove(path + child.line());
                }
            }
        }
        if (!firstPass) {
            leaving.forEach(neighbor -> commands.add("no " + neighbor));
        }
        return commands;
    }

    private boolean isShared(Stanza stanza) {
        return reach.leavesOnly() && stanza.line().startsWith("router ");
    }

    /** The last to be defined first, since a peer group precedes its members. */
    private static List<String> leavingNeighbors(Stanza old, Stanza now) {
        List<String> leaving = new ArrayList<>(neighbors(old));
        leaving.removeAll(neighbors(now));
        Collections.reverse(leaving);
        return leaving;
    }

    private static List<String> neighbors(Stanza bgp) {
        return lines(bgp)
                .flatMap(line -> firstGroup(NEIGHBOR, line).stream())
                .distinct()
                .toList();
    }

    /** Removing a line may take along a longer one that is to stay, and leaving IS-IS takes the operator's "isis" lines. */
    private boolean isRemovable(Stanza gone, Stanza old, Stanza now) {
        return REMOVABLE.match(gone.line())
                && !(reach.leavesOnly() && ISIS_MEMBERSHIP.match(gone.line()))
                && (gone.opensMode()
                        || lines(now).noneMatch(line -> line.startsWith(gone.line() + " ") && old.has(line)));
    }

    private static Optional<String> valueName(String line) {
        return PHRASES.start(line)
                .filter(name -> !line.contains(" level-"))
                .or(() -> SINGLE_VALUES
                        .start(line)
                        .filter(name -> name.endsWith("description") || line.indexOf(' ', name.length() + 1) < 0));
    }

    private static Optional<String> firstGroup(Pattern pattern, String line) {
        return Optional.of(pattern.matcher(line)).filter(Matcher::matches).map(found -> found.group(1));
    }

    private static boolean needsRemoving(Stanza gone, Stanza old, Stanza now) {
        return !gone.line().startsWith("frr ")
                && !now.supersedes(gone.line(), valueName(gone.line()))
                && !goesWithIsis(gone, old, now);
    }

    /** Removed after a new value was set, a line of unknown meaning might take that value with it. */
    private static boolean isInTheWay(Stanza gone, Stanza now) {
        // FRR refuses LFA and TI-LFA on one interface.
        if (LFA.match(gone.line())
                ? lines(now).anyMatch(TI_LFA::match)
                : TI_LFA.match(gone.line()) && lines(now).anyMatch(LFA::match)) {
            return true;
        }
        if (REMOVED_LAST.match(gone.line())) {
            return false;
        }
        if (ISIS_MEMBERSHIP.match(gone.line())) {
            return lines(now).anyMatch(ISIS_MEMBERSHIP::match);
        }
        List<String> words = List.of(gone.line().split(" ", -1));
        if (words.get(0).equals("route-map") && words.size() == 4) {
            // An entry is removed by its number, whatever its action.
            return Stream.of(" permit ", " deny ")
                    .anyMatch(action -> now.has("route-map " + words.get(1) + action + words.get(3)));
        }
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
