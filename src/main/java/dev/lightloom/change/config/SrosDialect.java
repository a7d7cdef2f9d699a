package dev.lightloom.change.config;

import java.util.Optional;
import java.util.regex.Pattern;

/** SR OS MD-CLI. A line ends in a value, in a list, or in empty braces, and a leaf is deleted by its name alone. */
final class SrosDialect extends FlatDialect {
    static final Pattern BUNDLE_MINIMUM =
            Pattern.compile("(?m)^/configure lag (\\S+) port-threshold value (\\d{1,9})$");

    private static final Shapes OBJECTS = new Shapes(
            "(port|lag) *",
            "router * interface (?!\"system\")*",
            "router * interface * (ipv4 primary|ipv6( address *)?)",
            "router * (isis *|ospf *( area *)?|mpls|rsvp)",
            "router * (isis|ospf|mpls|rsvp) ** (interface *|loopfree-alternate( policy-map)?|multi-topology)",
            "router * mpls (lsp|path) *( (hop|primary|secondary) *| fast-reroute)?",
            "router * static-routes route * route-type *( (indirect|next-hop) *)?",
            "router * bgp( (group|neighbor) *)?",
            "routing-options (if-attribute *|route-next-hop-policy template) *",
            "qos (network|network-queue) *( (ingress dscp|ingress lsp-exp|queue|fc) *)?",
            "policy-options * *( entry *)?");

    private static final Shapes FLAGS = new Shapes("** (loopback|blackhole)");
    private static final Shapes ENTRIES = new Shapes("** \\{ \\}");

    SrosDialect() {
        super("/configure ", "delete /configure ", OBJECTS);
    }

    @Override
    Optional<Statement> leaf(Statement statement) {
        return FLAGS.match(statement.text()) || ENTRIES.match(statement.text())
                ? Optional.empty()
                : Optional.of(statement.withoutLast(1));
    }

    @Override
    Statement path(Statement statement) {
        return ENTRIES.match(statement.text()) ? statement.withoutLast(2) : statement;
    }

    /** Hops and policy entries are numbered, so no order depends on that of the lines. */
    @Override
    Optional<Statement> orderedList(Statement statement) {
        return Optional.empty();
    }
}
