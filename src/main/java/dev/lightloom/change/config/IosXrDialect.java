package dev.lightloom.change.config;

import dev.lightloom.inventory.PortSpellings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * IOS XR. The commit makes the change at once, so within each stanza what goes is simply removed first, last line first. Every mode is
 * left with its own command, because XR reads {@code interface} as part of whatever stanza it is in.
 */
record IosXrDialect(PortSpellings spellings) implements Dialect {
    static final Staging.Sizes SIZES = new Staging.Sizes(
            Pattern.compile("(?m)^interface (\\S+)\\n(?: .*\\n)*? bundle minimum-active links (\\d{1,9})$"),
            Pattern.compile("(?m)^interface (\\S+)\\n(?: .*\\n)*? signalled-bandwidth (\\d{1,18})$"),
            "!");

    private static final Pattern INTERFACE = Pattern.compile("(?m)^( *)int(?:erface)? +(\\S+)$");

    /** In full, since under an abbreviation it might be an interface that stays. */
    private static final String PORT =
            "interface (Bundle-Ether|Loopback|BVI|tunnel-(te|ip)|GigabitEthernet|[A-Z][A-Za-z]+GigE)[0-9/.]+";

    private static final Shapes MODES = new Shapes(
            "interface *( l2transport)?|router (isis|ospf|ospfv3|bgp) *|router static|mpls (traffic-eng|ldp)",
            "srlg|rsvp|bfd|ntp|grpc|l2vpn|telemetry model-driven|line (console|default|template *)",
            "(vrf|username|key chain|explicit-path name|class-map *|policy-map|ipv[46] (access|prefix)-list) *",
            "(tacacs|radius)-server host * (port *|auth-port * acct-port *)|aaa group server * *");

    /** An operator's own lines may stand in these, so only Lightloom's are taken out. */
    private static final Shapes SHARED =
            new Shapes("srlg|rsvp|mpls traffic-eng|bfd|ntp|line *|interface (Loopback0|MgmtEth[^ ]+)");

    /** The lines at the top, other than modes, that "no" removes and leaves nothing of. */
    private static final Shapes TOP_LINES = new Shapes(
            PORT + "( l2transport)?",
            "hostname *|banner **|route-policy **|[a-z-]+-set *|clock timezone **|lldp|cdp",
            "domain( vrf *)? (name|list|name-server) *|ntp (server|peer|source) **",
            "logging ([0-9a-fA-F]+[.:][^ ]+ **|(console|monitor|buffered|trap|facility|hostnameprefix) *|source-interface **)",
            "snmp-server (community|host|location|contact|trap-source) **|ssh server (v2|(netconf )?vrf *)",
            "aaa (authentication|authorization|accounting) **");

    /** The same within a stanza. */
    private static final Shapes INNER_LINES = new Shapes(
            PORT,
            "description **|shutdown|(mtu|vrf|load-interval|encapsulation dot1q) *|service-policy (input|output) *",
            "ipv[46] (address **|(unnumbered|mtu) *|access-group * (ingress|egress))|carrier-delay **",
            "bundle (id * mode *|minimum-active links *)|bfd (fast-detect( ipv[46])?|(minimum-interval|multiplier) *)",
            "multipath include location *|name *( value *)?|area [0-9]+(\\.[0-9]+){3}|address-family * *",
            "(is-type|net|metric-style|metric|cost|router-id|maximum[- ]paths|network) *|log adjacency changes",
            "passive( enable)?|point-to-point|fast-reroute **|mpls traffic-eng( level-2-only| router-id *)?",
            "bandwidth **|backup-path tunnel-te *|path-selection|reoptimize *|attribute-set path-option *",
            "(signalled-(name|bandwidth)|(autoroute )?destination) *|path-protection|(path-option|index) [0-9]+ **",
            "class *|match **|priority level *|police rate **|[0-9]+ (permit|deny|remark) **",
            "(server|peer|source) **|(group|secret|password|key|exec-timeout|transport input) **",
            "(neighbor|neighbor-group|remote-as|update-source|use neighbor-group|bgp router-id) *",
            "route-policy * (in|out)|next-hop-self|route-reflector-client|[0-9a-fA-F.:]+/[0-9]+ **");

    private static final Shapes SINGLE_VALUES = new Shapes(
            "hostname|description|metric|cost|mtu|router-id|maximum[- ]paths|index *|banner *|remote-as|update-source",
            "bundle (id|minimum-active links)|bfd (minimum-interval|multiplier)|signalled-(bandwidth|name)|destination");

    private static final Shapes NEGATED_BARE = new Shapes("hostname|description|index *|bundle id|banner *|[0-9]+");
    private static final Shapes UNNUMBERED_RULES = new Shapes("(permit|deny|remark) **");

    @Override
    public Commands commands(String before, String after) {
        Indentation old = Indentation.of(inFull(before), MODES);
        Indentation now = Indentation.of(inFull(after), MODES);
        ByHand byHand = new ByHand();
        byHand.replace(old.flat(), now.flat());
        List<String> commands = change(
                Stanza.parse(old.indented(), IosXrDialect::valueName),
                Stanza.parse(now.indented(), IosXrDialect::valueName),
                "",
                byHand);
        if (!commands.isEmpty()) {
            commands.add("commit");
        }
        return byHand.with(commands);
    }

    private String inFull(String config) {
        return INTERFACE
                .matcher(config)
                .replaceAll(found -> "$1interface " + Matcher.quoteReplacement(spellings.canonical(found.group(2))));
    }

    /** {@code path} names the stanzas around these two, and is empty at the top. */
    private static List<String> change(Stanza old, Stanza now, String path, ByHand byHand) {
        List<String> commands = new ArrayList<>();
        List<String> negated = new ArrayList<>();
        for (Stanza gone : old.childrenLastFirst()) {
            String line = gone.line();
            if (now.has(line)
                    ? !isReordered(gone, now.child(line))
                    : !gone.opensMode() && now.supersedes(line, valueName(line))) {
                continue;
            }
            if (path.isEmpty() && SHARED.match(line)) {
                List<String> inner = change(gone, Stanza.empty(), line + " > ", byHand);
                commands.addAll(inner.isEmpty() ? List.of() : gone.around(inner));
            } else if (isRemovable(line, path.isEmpty())) {
                commands.add(Stanza.negation(line, NEGATED_BARE));
                negated.add(line);
            } else {
                byHand.remove(path + line);
            }
        }
        old.misordered(now, line -> Optional.of(old.line()).filter(list -> UNNUMBERED_RULES.match(line)))
                .forEach(byHand::reorder);
        for (Stanza stanza : now.children()) {
            boolean stays = old.has(stanza.line()) && negated.stream().noneMatch(line -> mayTakeAlong(line, stanza));
            commands.addAll(enter(stays ? old.child(stanza.line()) : Stanza.empty(), stanza, stays, path, byHand));
        }
        return commands;
    }

    private static List<String> enter(Stanza old, Stanza now, boolean exists, String path, ByHand byHand) {
        if (now.opensMode() || old.opensMode() || (path.isEmpty() && MODES.match(now.line()))) {
            List<String> inner = change(old, now, path + now.line() + " > ", byHand);
            return exists && inner.isEmpty() ? List.of() : now.around(inner);
        }
        return exists && old.text().equals(now.text())
                ? List.of()
                : Stream.concat(Stream.of(now.line()), now.text().stream()).toList();
    }

    private static boolean isRemovable(String line, boolean top) {
        return top
                ? TOP_LINES.match(line) || (MODES.match(line) && !line.startsWith("interface "))
                : INNER_LINES.match(line);
    }

    private static Optional<String> valueName(String line) {
        return SINGLE_VALUES.start(line).filter(name -> TOP_LINES.match(line) || INNER_LINES.match(line));
    }

    /** "no fast-reroute protect node" may remove "fast-reroute" too, and the other way round. Setting it again is harmless. */
    private static boolean mayTakeAlong(String negated, Stanza kept) {
        String line = kept.line();
        return line.equals(negated)
                || (!kept.opensMode() && (line.startsWith(negated + " ") || negated.startsWith(line + " ")));
    }

    /** A new class goes to the end of a policy map, so one that belongs elsewhere needs the map written afresh. */
    private static boolean isReordered(Stanza old, Stanza now) {
        return old.line().startsWith("policy-map ")
                && !old.misordered(
                                now,
                                line -> Optional.of("classes")
                                        .filter(list -> line.matches("class (?!class-default$).*")))
                        .isEmpty();
    }
}
