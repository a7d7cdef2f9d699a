package dev.lightloom.change.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * IOS XR. The commit makes the change at once, so within each stanza what goes is simply removed first, last line first. Every mode is
 * left with its own command, because XR reads {@code interface} as part of whatever stanza it is in.
 */
final class IosXrDialect implements Dialect {
    static final Pattern BUNDLE_MINIMUM =
            Pattern.compile("(?m)^interface (\\S+)\\n(?: .*\\n)*? bundle minimum-active links (\\d{1,9})$");

    private static final Shapes SINGLE_VALUES = new Shapes(
            "hostname|description|metric|cost|mtu|router-id|maximum[- ]paths|index *|banner *",
            "bundle (id|minimum-active links)|bfd (minimum-interval|multiplier)|signalled-(bandwidth|name)|destination");

    private static final Shapes NEGATED_BARE = new Shapes("hostname|description|index *|bundle id|banner *");

    /** An operator's own lines may stand in these, so only Lightloom's are taken out. */
    private static final Shapes SHARED = new Shapes("srlg|rsvp|mpls traffic-eng|bfd|ntp|line *|interface Loopback0");

    @Override
    public Optional<List<String>> commands(String before, String after) {
        List<String> commands = change(Stanza.parse(before), Stanza.parse(after), true);
        if (!commands.isEmpty()) {
            commands.add("commit");
        }
        return Optional.of(commands);
    }

    private static List<String> change(Stanza old, Stanza now, boolean top) {
        List<String> commands = new ArrayList<>();
        List<String> negated = new ArrayList<>();
        for (Stanza gone : old.childrenLastFirst()) {
            String line = gone.line();
            if (now.has(line)
                    ? !isReordered(gone, now.child(line))
                    : !gone.opensMode() && now.replaces(line, SINGLE_VALUES)) {
                continue;
            }
            if (top && gone.opensMode() && SHARED.match(line)) {
                commands.addAll(gone.around(change(gone, Stanza.empty(), false)));
            } else {
                commands.add(Stanza.negation(line, NEGATED_BARE));
                negated.add(line);
            }
        }
        for (Stanza stanza : now.children()) {
            boolean stays = old.has(stanza.line()) && negated.stream().noneMatch(line -> mayTakeAlong(line, stanza));
            commands.addAll(enter(stays ? old.child(stanza.line()) : Stanza.empty(), stanza, stays, top));
        }
        return commands;
    }

    private static List<String> enter(Stanza old, Stanza now, boolean exists, boolean top) {
        if (now.opensMode() || old.opensMode() || (top && SHARED.match(now.line()))) {
            List<String> inner = change(old, now, false);
            return exists && inner.isEmpty() ? List.of() : now.around(inner);
        }
        return exists && old.text().equals(now.text())
                ? List.of()
                : Stream.concat(Stream.of(now.line()), now.text().stream()).toList();
    }

    /** "no fast-reroute protect node" may remove "fast-reroute" too, and the other way round. Setting it again is harmless. */
    private static boolean mayTakeAlong(String negated, Stanza kept) {
        String line = kept.line();
        return line.equals(negated)
                || (!kept.opensMode() && (line.startsWith(negated + " ") || negated.startsWith(line + " ")));
    }

    /** A new class goes to the end of a policy map, so one that belongs elsewhere needs the map written afresh. */
    private static boolean isReordered(Stanza old, Stanza now) {
        if (!old.line().startsWith("policy-map ")) {
            return false;
        }
        List<String> wanted = classes(now).toList();
        return !Stream.concat(classes(old).filter(now::has), wanted.stream())
                .distinct()
                .toList()
                .equals(wanted);
    }

    private static Stream<String> classes(Stanza policyMap) {
        return policyMap.children().stream()
                .map(Stanza::line)
                .filter(line -> line.startsWith("class ") && !line.equals("class class-default"));
    }
}
