package dev.lightloom.change.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lightloom.inventory.PortSpellings;
import dev.lightloom.platform.FileLayout.Syntax;
import dev.lightloom.testing.MixedNetwork;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Between any two rendered configs, the commands turn the one into the other on a model of a router. The model knows
 * only that a deletion removes a subtree and that some values replace each other; it does not check syntax.
 */
class RenderedCommandsTest {
    private static final List<SortedMap<String, String>> VERSIONS = List.of(
            new TreeMap<>(),
            MixedNetwork.withAlternates().configs(),
            MixedNetwork.withAlternates(
                            "igp.ipv6=true",
                            "links.xr-mx.capacity_gbps=100",
                            "links.xr-sr.weight=77",
                            "fibers.ac.srlgs=[south]")
                    .configs(),
            MixedNetwork.withAlternates("igp.protocol=ospf", "addressing.links=172.16.0.0/20")
                    .configs(),
            MixedNetwork.withTunnels().configs(),
            MixedNetwork.withSegments("junos").configs(),
            MixedNetwork.withSegments(
                            "junos",
                            "design.failures=[fiber, router]",
                            "igp.label_block=[20000, 20999]",
                            "routers.xr.node_sid=70",
                            "routers.mx.node_sid=71",
                            "routers.sr.node_sid=72")
                    .configs(),
            MixedNetwork.withTunnels(
                            "addressing.links=172.16.0.0/20",
                            "addressing.loopbacks=172.17.0.0/24",
                            "design.restore_all=false")
                    .configs());

    private static final Pattern XR_VALUE = Pattern.compile(
            "(.* > (?:description|mtu|metric|cost|bundle id|bundle minimum-active links|destination|index \\d+|router-id|segment-routing global-block|prefix-sid)) [^>]*");
    private static final Pattern JUNOS_VALUE = Pattern.compile(
            "(.* (?:description|mtu|minimum-interval|metric|minimum-links|802.3ad|to|router-id|srlg-value|start-label|index-range|ipv4-index|device-count|admin-groups \\S+)) (\".*\"|\\S+)");
    private static final Pattern SROS_VALUE = Pattern.compile("(.*?) (\"[^\"]*\"|[^ \"}\\]]+)(?<! loopback| global)");

    @ParameterizedTest
    @CsvSource({"xr.cfg, STANZAS", "mx.set, SET", "sr.cfg, FLAT"})
    void leadFromAnyVersionToAnyOther(String file, Syntax syntax) {
        for (SortedMap<String, String> from : VERSIONS) {
            for (SortedMap<String, String> to : VERSIONS) {
                String before = from.getOrDefault(file, "");
                String after = to.getOrDefault(file, "");
                List<String> commands = Dialect.of(
                                syntax, IosXrDialectTest.GRAMMAR, PortSpellings.NONE, Resizing.NONE, Reach.WHOLE)
                        .orElseThrow()
                        .commands(before, after)
                        .complete()
                        .orElseThrow();

                List<String> changed = enter(
                        syntax, enter(syntax, new ArrayList<>(), before.lines().toList()), commands);
                List<String> loaded =
                        enter(syntax, new ArrayList<>(), after.lines().toList());
                assertThat(comparable(changed)).as("%s", commands).isEqualTo(comparable(loaded));
            }
        }
    }

    /** Whichever part of a built-in template's output goes, no line of it is left to the operator. */
    @ParameterizedTest
    @CsvSource({"xr.cfg, STANZAS", "mx.set, SET", "sr.cfg, FLAT", "linux.conf, VTYSH"})
    void areKnownForEveryPartOfAConfig(String file, Syntax syntax) {
        Dialect dialect = Dialect.of(syntax, IosXrDialectTest.GRAMMAR, PortSpellings.NONE, Resizing.NONE, Reach.WHOLE)
                .orElseThrow();
        Set<String> tried = new HashSet<>();
        for (SortedMap<String, String> version : VERSIONS) {
            List<String> lines = version.getOrDefault(file, "").lines().toList();
            for (String line : lines) {
                for (int end = line.length(); end > 0; end = line.lastIndexOf(' ', end - 1)) {
                    String start = line.substring(0, end) + " ";
                    if (!start.isBlank()
                            && !line.equals(" no shutdown")
                            && tried.add(start.replaceAll("\"[^\"]*\"?|\\S*\\d\\S*|(?<=description ).*", "_"))) {
                        assertThat(dialect.commands(String.join("\n", lines), without(lines, start))
                                        .byHand())
                                .as("without '%s'", start)
                                .isEmpty();
                    }
                }
            }
        }
    }

    /** Without the lines that start so, and those indented below them. */
    private static String without(List<String> lines, String start) {
        return String.join("\n", lines)
                .concat("\n")
                .replaceAll("(?m)^(?=" + Pattern.quote(start.stripTrailing()) + "[ \\n])( *).*\\n(\\1 .*\\n)*", "");
    }

    /** Hops keep their order, and what XR shares with the operator may stay behind empty. */
    private static List<String> comparable(List<String> config) {
        return config.stream()
                .filter(line -> !line.matches("srlg|rsvp|mpls traffic-eng|bfd|interface Loopback0"))
                .sorted(Comparator.comparing(line -> line.replaceFirst(" [0-9.]+ strict$", "")))
                .toList();
    }

    private static List<String> enter(Syntax syntax, List<String> config, List<String> lines) {
        List<String> stanzas = new ArrayList<>();
        for (String line : lines) {
            String command = line.strip();
            if (command.matches("|[!#].*|exit|end-.*|commit")) {
                continue;
            }
            if (syntax == Syntax.STANZAS) {
                stanzas.subList(line.indexOf(command), stanzas.size()).clear();
                boolean negated = command.startsWith("no ") && !command.equals("no shutdown");
                stanzas.add(negated ? command.substring("no ".length()) : command);
                edit(config, String.join(" > ", stanzas), negated, XR_VALUE);
            } else {
                edit(
                        config,
                        command.replaceFirst("^(set|delete) ", ""),
                        command.startsWith("delete "),
                        syntax == Syntax.SET ? JUNOS_VALUE : SROS_VALUE);
            }
        }
        return config;
    }

    private static void edit(List<String> config, String path, boolean delete, Pattern singleValue) {
        if (delete) {
            assertThat(config.removeIf(line -> (line + " ").startsWith(path + " ")))
                    .as("there is %s to delete", path)
                    .isTrue();
        } else if (!config.contains(path)) {
            Matcher value = singleValue.matcher(path);
            if (value.matches()) {
                config.removeIf(line -> line.startsWith(value.group(1) + " "));
            }
            config.add(path);
        }
    }
}
