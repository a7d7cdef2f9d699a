package dev.lightloom.verify.replay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Traffic to a destination that reaches a router and may not get further.
 *
 * @param loop the routers from this one back to itself; empty unless that is the cause
 */
public record Loss(String router, String destination, Cause cause, List<String> loop) {
    /** Where and how traffic is lost, whatever its destination. */
    public record Place(String router, Cause cause, List<String> loop) {}

    public static Map<Place, SortedSet<String>> destinationsByPlace(List<Loss> losses) {
        return losses.stream()
                .collect(Collectors.groupingBy(
                        loss -> new Place(loss.router, loss.cause, loss.loop),
                        LinkedHashMap::new,
                        Collectors.mapping(Loss::destination, Collectors.toCollection(TreeSet::new))));
    }
}
