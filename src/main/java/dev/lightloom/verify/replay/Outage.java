package dev.lightloom.verify.replay;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a failure does to the IP layer. Failures with equal outages forward alike.
 *
 * @param down the directions of the links that are down, in the order of their ids
 * @param islands for each router, the part of the fiber plant that it is left in; empty if no routers are separated
 */
public record Outage(List<Hop> down, List<Integer> deadRouters, List<Integer> islands) {
    static final Outage NONE = new Outage(List.of(), List.of(), List.of());

    public boolean isDown(Hop hop) {
        return Collections.binarySearch(down, hop, Hop.ORDER) >= 0;
    }

    public boolean isDead(int router) {
        return !deadRouters.isEmpty() && deadRouters.contains(router);
    }

    /** Whether no fibers are left between the two routers, which excuses their traffic. */
    public boolean separates(int router, int other) {
        return !islands.isEmpty() && !islands.get(router).equals(islands.get(other));
    }

    /** The groups of routers that no fibers join to the largest group. */
    public List<List<String>> cutOff(IpTopology topology) {
        return IntStream.range(0, islands.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        islands::get, LinkedHashMap::new, Collectors.mapping(topology::name, Collectors.toList())))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .skip(1)
                .toList();
    }
}
