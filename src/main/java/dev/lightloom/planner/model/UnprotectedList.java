package dev.lightloom.planner.model;

import dev.lightloom.plan.Unprotected;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Collects where traffic is lost, in the form in which a plan lists it. */
public final class UnprotectedList {
    private final Network network;
    private final String[] linkNames;
    private final SortedMap<String, SortedMap<String, SortedSet<String>>> lost = new TreeMap<>();

    public UnprotectedList(Layout layout) {
        network = layout.network();
        linkNames = Drafts.names(layout);
    }

    public void add(int failure, int router, String destination) {
        lost.computeIfAbsent(network.failures().name(failure, link -> linkNames[link]), unused -> new TreeMap<>())
                .computeIfAbsent(network.routerName(router), unused -> new TreeSet<>())
                .add(destination);
    }

    public List<Unprotected> entries() {
        List<Unprotected> entries = new ArrayList<>();
        lost.forEach((failure, routers) -> routers.forEach(
                (router, destinations) -> entries.add(new Unprotected(failure, router, List.copyOf(destinations)))));
        return List.copyOf(entries);
    }
}
