package dev.lightloom.planner.weights;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.topology.ListedLinks;
import dev.lightloom.testing.Inventories;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Inventories of fixed topologies in which each link has a fiber of its own. Routers are r0, r1; the link "0-1" is l0-1 on fiber f0-1. */
public final class Graphs {
    private Graphs() {}

    /** An inventory under a best-effort guarantee with optimized weights, for links written as {@code "0-1 1-2 2-0"}. */
    public static String yaml(String links) {
        List<String[]> ends =
                Arrays.stream(links.split(" ")).map(link -> link.split("-")).toList();
        List<String> nodes =
                ends.stream().flatMap(Arrays::stream).distinct().sorted().toList();
        return "format: 1\nname: graph\n"
                + section("sites", nodes, "s%s: {}"::formatted)
                + section("roadms", nodes, "o%s: {site: s%<s, platform: openconfig}"::formatted)
                + section("routers", nodes, "r%s: {site: s%<s, platform: junos}"::formatted)
                + section(
                        "fibers",
                        ends,
                        link -> "f%1$s-%2$s: {ends: [s%1$s, s%2$s], length_km: 100}".formatted(link[0], link[1]))
                + section(
                        "links",
                        ends,
                        link -> "l%1$s-%2$s: {ends: [r%1$s, r%2$s], route: [f%1$s-%2$s]}".formatted(link[0], link[1]))
                + "transceivers: {10g: {rate_gbps: 10, port_cost: 10}}\n"
                + "design: {topology: fixed, weights: optimize, guarantee: best-effort, effort: quick}\n";
    }

    private static <T> String section(String key, List<T> entries, Function<T, String> line) {
        return entries.stream().map(line).collect(Collectors.joining("\n  ", key + ":\n  ", "\n"));
    }

    public static Inventory inventory(String links, String... overrides) {
        return Inventories.parse(yaml(links), overrides);
    }

    public static String ring(int size) {
        return IntStream.range(0, size)
                .mapToObj(node -> node + "-" + (node + 1) % size)
                .collect(Collectors.joining(" "));
    }

    /** A ring with all its main diagonals. */
    public static String moebiusLadder(int size) {
        return ring(size)
                + IntStream.range(0, size / 2)
                        .mapToObj(node -> " " + node + "-" + (node + size / 2))
                        .collect(Collectors.joining());
    }

    /** The same graph with its nodes numbered at random. */
    public static String shuffled(String links, long seed) {
        List<String> nodes = Arrays.stream(links.split("[ -]")).distinct().toList();
        List<String> names = new ArrayList<>(nodes);
        Collections.shuffle(names, new Random(seed));
        return Pattern.compile("\\d+").matcher(links).replaceAll(node -> names.get(nodes.indexOf(node.group())));
    }

    /** A random tree and further random links, none of them parallel. */
    public static String random(long seed, int size, int links) {
        SplittableRandom random = new SplittableRandom(seed);
        Set<String> chosen = new LinkedHashSet<>();
        IntStream.range(1, size).forEach(node -> chosen.add(random.nextInt(node) + "-" + node));
        while (chosen.size() < links) {
            int node = 1 + random.nextInt(size - 1);
            chosen.add(random.nextInt(node) + "-" + node);
        }
        return String.join(" ", chosen);
    }

    public static Layout layout(Inventory inventory) {
        Network network = new Network(inventory);
        return ListedLinks.layout(network, 0);
    }
}
