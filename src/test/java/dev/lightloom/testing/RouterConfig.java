package dev.lightloom.testing;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.platform.Platforms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A rendered config, read back by each vendor's rules and with no code of the renderer's. */
public record RouterConfig(String platform, List<String> statements) {
    private static final String IP = "([0-9.]+)";

    /** A tunnel and the hops of its explicit paths, the primary first. */
    public record Tunnel(String name, String to, List<List<String>> paths) {}

    /** An indented line becomes a statement with its stanzas in front, as the flat syntaxes have it. */
    public static RouterConfig of(Inventory inventory, Map<String, String> configs, String router) {
        String platform = inventory.router(router).platform().name();
        List<String> statements = new ArrayList<>();
        List<String> stanzas = new ArrayList<>();
        for (String line : configs.get(
                        Platforms.builtIn().get(platform).mainFile().fileName(router))
                .lines()
                .toList()) {
            stanzas.subList(line.length() - line.stripLeading().length(), stanzas.size())
                    .clear();
            stanzas.add(line.strip().replace("\"", ""));
            statements.add(String.join(" ", stanzas));
        }
        return new RouterConfig(platform, statements);
    }

    /** The first group of every statement that ends as the pattern does. */
    public List<String> values(String pattern) {
        return matches(pattern).map(match -> match.group(1)).toList();
    }

    public boolean has(String pattern) {
        return matches(pattern).findAny().isPresent();
    }

    private Stream<MatchResult> matches(String pattern) {
        Pattern ending = Pattern.compile("(?:^| )" + pattern + "$");
        return statements.stream()
                .flatMap(statement -> ending.matcher(statement).results());
    }

    /** The name of the interface that has each IPv4 address. */
    public Map<String, String> addresses() {
        String pattern =
                switch (platform) {
                    case "iosxr" -> "interface (\\S+) ipv4 address " + IP + " \\S+";
                    case "junos" -> "interfaces (\\S+) unit 0 family inet address " + IP + "/.*";
                    case "sros" -> "interface (\\S+) ipv4 primary address " + IP;
                    default -> "interface (\\S+) ip address " + IP + "/.*";
                };
        return matches(pattern).collect(Collectors.toMap(match -> match.group(2), match -> match.group(1)));
    }

    /**
     * The interfaces that the router is free to pick as the alternate of one.
     *
     * @param neighbors the router id at the far end of each interface
     */
    public Set<String> alternates(String primary, String destination, Map<String, String> neighbors) {
        Predicate<String> allowed =
                switch (platform) {
                    case "iosxr" ->
                        other -> has("interface " + primary + " .*fast-reroute per-prefix")
                                && (!has("use-candidate-only( enable)?")
                                        || has("interface " + primary + " .*lfa-candidate interface " + other));
                    case "junos" -> other -> junosAllows(primary, other, destination, neighbors.get(other));
                    case "sros" -> other -> srosAllows(primary, other);
                    default ->
                        other -> has("interface " + primary + " isis fast-reroute lfa")
                                && !neighbors.get(other).equals(neighbors.get(primary))
                                && !has("interface " + primary + " isis fast-reroute lfa exclude interface " + other);
                };
        return neighbors.keySet().stream()
                .filter(other -> !other.equals(primary))
                .filter(allowed)
                .collect(Collectors.toSet());
    }

    private boolean junosAllows(String primary, String other, String destination, String neighbor) {
        String prefix = has("destination " + destination + " .*") ? destination : "0.0.0.0/0";
        String policy = "destination " + prefix + " interface " + primary + ".0 ";
        boolean byNeighbor =
                has(policy + "evaluation-order backup-neighbor") && has(policy + "backup-neighbor exclude " + neighbor);
        boolean byGroup = has(policy + "evaluation-order admin-group")
                && values("mpls interface " + other + ".0 admin-group (\\S+)").stream()
                        .anyMatch(group -> has(policy + "admin-group exclude " + group));
        return has("interface " + primary + ".0 link-protection")
                && !has("interface " + other + ".0 no-eligible-backup")
                && !byNeighbor
                && !byGroup;
    }

    private boolean srosAllows(String primary, String other) {
        List<String> included =
                values("interface " + primary + " loopfree-alternate policy-map route-nh-template (\\S+)").stream()
                        .flatMap(template -> values("template " + template + " include-group (\\S+) \\{ }").stream())
                        .toList();
        return has("ip-fast-reroute true")
                && has("0 loopfree-alternate \\{ }")
                && (included.isEmpty()
                        || values("interface " + other + " if-attribute admin-group \\[(\\S+)]").stream()
                                .anyMatch(included::contains));
    }

    /** LSPs and bypasses alike. */
    public List<Tunnel> tunnels() {
        return switch (platform) {
            case "iosxr" ->
                tunnels(
                        "interface (tunnel-te\\d+) destination " + IP,
                        "interface %s path-option \\d explicit name (\\S+).*",
                        "explicit-path name %s index \\d+ next-address strict ipv4 unicast " + IP);
            case "junos" ->
                Stream.concat(
                                tunnels(
                                        "label-switched-path (\\S+) to " + IP,
                                        "label-switched-path %s (?:primary|secondary(?= \\S+ standby)) (\\S+).*",
                                        "mpls path %s " + IP + " strict")
                                        .stream(),
                                tunnels(
                                        "bypass (\\S+) to " + IP,
                                        "bypass (%s) to .*",
                                        "bypass %s path " + IP + " strict")
                                        .stream())
                        .toList();
            case "sros" ->
                tunnels(
                        "mpls lsp (\\S+) to " + IP,
                        "mpls lsp %s (?:primary|secondary(?= \\S+ standby)) (\\S+).*",
                        "mpls path %s hop \\d+ ip-address " + IP);
            default -> List.of();
        };
    }

    private List<Tunnel> tunnels(String head, String paths, String hops) {
        return matches(head)
                .map(match -> new Tunnel(
                        match.group(1),
                        match.group(2),
                        values(paths.formatted(match.group(1))).stream()
                                .map(path -> values(hops.formatted(path)))
                                .toList()))
                .toList();
    }
}
