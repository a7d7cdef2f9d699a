package dev.lightloom.planner.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** Which deployed link each of today's links continues. Every stage asks here, so that they all agree. */
public final class Lineage {
    private final Map<String, DraftLink> predecessors = new HashMap<>();
    private final Map<String, String> successors = new HashMap<>();

    /**
     * A link continues one between the same routers: its namesake, or else one on the same fibers, since a new name is no
     * reason to renumber. One whose route is still open takes any that is left.
     */
    public Lineage(List<DraftLink> links, List<DraftLink> deployed) {
        Map<Set<String>, List<DraftLink>> unclaimed = deployed.stream()
                .collect(Collectors.groupingBy(
                        old -> Set.copyOf(old.ends().both()), Collectors.toCollection(ArrayList::new)));
        List<BiPredicate<DraftLink, DraftLink>> claims = List.of(
                (link, old) -> link.id().equals(old.id()),
                (link, old) -> link.route().equals(old.facing(link.ends()).route()),
                (link, old) -> link.route().isEmpty());
        for (BiPredicate<DraftLink, DraftLink> claim : claims) {
            for (DraftLink link : links) {
                List<DraftLink> rivals =
                        unclaimed.getOrDefault(Set.copyOf(link.ends().both()), List.of());
                rivals.stream()
                        .filter(old -> !predecessors.containsKey(link.id()) && claim.test(link, old))
                        .findFirst()
                        .ifPresent(old -> {
                            predecessors.put(link.id(), old.facing(link.ends()));
                            successors.put(old.id(), link.id());
                            rivals.remove(old);
                        });
            }
        }
    }

    /** The deployed link, turned so that it runs the same way. */
    public Optional<DraftLink> predecessor(String id) {
        return Optional.ofNullable(predecessors.get(id));
    }

    public Optional<String> successor(String deployedId) {
        return Optional.ofNullable(successors.get(deployedId));
    }
}
