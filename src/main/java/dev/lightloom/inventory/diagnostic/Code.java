package dev.lightloom.inventory.diagnostic;

/** Every kind of problem. The keyword of a constant is its published code, so constants are never renamed. */
public enum Code {
    ENCODING(Severity.ERROR, "The file is not text, or holds a control character."),
    SYNTAX(Severity.ERROR, "The file is not well-formed."),
    LIMIT(Severity.ERROR, "The input is past a limit on size, nesting or alias expansion."),
    TAG(Severity.ERROR, "A YAML tag asks for something other than plain data."),
    FORMAT(Severity.ERROR, "The inventory is in a format that this version does not read."),
    EMPTY(Severity.ERROR, "There are no sites, routers or transceivers to plan with."),
    UNKNOWN_KEY(Severity.ERROR, "A key is not one of those allowed at its place."),
    MISSING_KEY(Severity.ERROR, "A required key is absent."),
    DUPLICATE(Severity.ERROR, "A key, name or list item appears twice."),
    WRONG_TYPE(Severity.ERROR, "A list, a mapping or a single value stands where another of these belongs."),
    BAD_VALUE(Severity.ERROR, "A value is not of the kind that its key takes."),
    AMBIGUOUS_NUMBER(Severity.ERROR, "A separator could mark either thousands or decimals."),
    OUT_OF_RANGE(Severity.ERROR, "A number is impossible for its key."),
    UNKNOWN_REFERENCE(Severity.ERROR, "A name leads nowhere."),
    BAD_NAME(Severity.ERROR, "A platform or a file system cannot take a name."),
    NAME_CLASH(Severity.ERROR, "Two names could not be told apart in a file system or a demand."),
    MISSING_FILE(Severity.ERROR, "A file that the inventory names cannot be read."),
    SITE_EQUIPMENT(Severity.ERROR, "A site lacks a ROADM or router that it needs, or has too many."),
    DISCONNECTED(Severity.ERROR, "No fibers, or no listed links, join routers that must reach each other."),
    BAD_ROUTE(Severity.ERROR, "A stated route is not a path between the ends of its link."),
    NOT_DIVERSE(Severity.ERROR, "Routes that must be diverse share a fiber or an SRLG."),
    OUT_OF_REACH(Severity.ERROR, "No transceiver can cross a fiber."),
    ADDRESS_CLASH(Severity.ERROR, "Pools or stated addresses overlap."),
    POOL_TOO_SMALL(Severity.ERROR, "A pool has fewer addresses than the inventory needs."),
    BAD_PORT(Severity.ERROR, "A router has no such port or bundle."),
    PORT_CLASH(Severity.ERROR, "One port, bundle or ROADM degree is used twice."),
    BAD_FREQUENCY(Severity.ERROR, "A frequency is off the grid, outside the band or reserved."),
    FREQUENCY_CLASH(Severity.ERROR, "Two stated lightpaths overlap on a fiber."),
    CONFLICT(Severity.ERROR, "Two statements cannot both hold."),
    UNSUPPORTED(Severity.ERROR, "A router's platform cannot do what the inventory requires of it."),
    GUESSED_ENCODING(Severity.WARNING, "The file is not UTF-8 and was read as Windows-1252."),
    GUESSED_TABLE(Severity.WARNING, "A table leaves the meaning of a row, a column or a unit in doubt."),
    REPEATED_DEMAND(Severity.WARNING, "One pair has several demands, which are added up."),
    LOCAL_DEMAND(Severity.WARNING, "A demand does not leave its router or site, and is left out."),
    SINGLE_POINT_OF_FAILURE(Severity.WARNING, "One fiber or duct isolates a site."),
    NO_TRAFFIC(Severity.WARNING, "A site with a router has no traffic, or a file of demands is empty."),
    SHORT_FIBER(Severity.WARNING, "A fiber is shorter than the distance between its sites."),
    TOO_FEW_PORTS(Severity.WARNING, "A router's ports cannot carry its own traffic."),
    NOT_ENFORCED(Severity.WARNING, "A router's platform cannot enforce a feature that the design asks for."),
    NO_EFFECT(Severity.WARNING, "Something is stated that the rest of the inventory makes pointless.");

    private final Severity severity;
    private final String meaning;

    Code(Severity severity, String meaning) {
        this.severity = severity;
        this.meaning = meaning;
    }

    public Severity severity() {
        return severity;
    }

    public String meaning() {
        return meaning;
    }
}
