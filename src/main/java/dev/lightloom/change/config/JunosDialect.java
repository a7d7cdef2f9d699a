package dev.lightloom.change.config;

import java.util.Optional;
import java.util.regex.Pattern;

/** Junos {@code set} commands. A value that is not known to be single is deleted before the new one is set. */
final class JunosDialect extends FlatDialect {
    static final Pattern BUNDLE_MINIMUM =
            Pattern.compile("(?m)^set interfaces (\\S+) aggregated-ether-options minimum-links (\\d{1,9})$");

    private static final Shapes OBJECTS = new Shapes(
            "interfaces (?!lo0\\b)*",
            "interfaces (?!lo0\\b)* unit *( family *)?",
            "interfaces * unit * family (iso|* address *)",
            "interfaces * hold-time",
            "protocols (isis|ospf)( area *)?",
            "protocols ** interface *( family *| link-protection)?",
            "protocols ** (bfd-liveness-detection|backup-spf-options|topologies)",
            "protocols mpls (path|label-switched-path|admin-groups) *",
            "protocols mpls label-switched-path * (primary|secondary|install) *",
            "protocols rsvp interface * link-protection bypass *",
            "protocols bgp group *( neighbor *)?",
            "routing-options (srlg|static route) *",
            "routing-options backup-selection destination *( interface *( (admin-group|backup-neighbor)( preference| exclude)?)?)?",
            "class-of-service (interfaces|schedulers|scheduler-maps|classifiers *|rewrite-rules *) *",
            "class-of-service interfaces * unit * (classifiers|rewrite-rules) *",
            "policy-options * *",
            "firewall ** filter *",
            "system (login user|ntp server|syslog host|syslog file) *",
            "snmp community *");

    private static final Shapes SINGLE_VALUES = new Shapes(
            "** (description|host-name|router-id|mtu|metric|ipv6-unicast-metric|to|bandwidth|srlg-value) *",
            "** (minimum-links|802.3ad|minimum-interval|multiplier|device-count|maximum-ecmp) *",
            "interfaces * hold-time (up|down) *",
            "protocols mpls admin-groups * *");

    private static final Shapes ORDERED = new Shapes(
            "protocols mpls path *",
            "protocols rsvp interface * link-protection bypass * path",
            "routing-options backup-selection ** (backup-neighbor preference|evaluation-order)",
            "(protocols|routing-options) ** (import|export)",
            "policy-options policy-statement *",
            "firewall ** filter *");

    JunosDialect() {
        super("set ", "delete ", OBJECTS);
    }

    @Override
    Optional<Statement> leaf(Statement statement) {
        return SINGLE_VALUES.match(statement.text()) ? Optional.of(statement.withoutLast(1)) : Optional.empty();
    }

    @Override
    Statement path(Statement statement) {
        return statement;
    }

    @Override
    Optional<Statement> orderedList(Statement statement) {
        return statement.starts().filter(start -> ORDERED.match(start.text())).findFirst();
    }
}
