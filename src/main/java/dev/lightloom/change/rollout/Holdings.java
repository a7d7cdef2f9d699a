package dev.lightloom.change.rollout;

import dev.lightloom.plan.Lightpath;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.LinkEnd;
import dev.lightloom.plan.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What only one link can have at a time: ports, bundles and addresses by name, and spectrum on fibers. */
record Holdings(Set<String> names, List<Segment> segments) {
    /** Of a whole link. */
    static Holdings of(Link link) {
        Holdings holdings = of(link, link.lightpaths(), link.lightpaths());
        for (LinkEnd end : link.ends()) {
            holdings.names.add("bundle " + end.router() + " " + end.bundle());
            holdings.names.add("subnet " + end.address().network());
        }
        return holdings;
    }

    /** Of the working part of some lightpaths and the protecting part of others. */
    static Holdings of(Link link, List<Lightpath> working, List<Lightpath> protecting) {
        Holdings holdings = new Holdings(new HashSet<>(), new ArrayList<>());
        for (Lightpath lightpath : working) {
            for (int side = 0; side < Math.min(2, lightpath.ports().size()); side++) {
                holdings.names.add("port " + link.ends().get(side).router() + " "
                        + lightpath.ports().get(side));
            }
            holdings.segments.addAll(lightpath.segments());
            holdings.claimAddDropPorts(link, lightpath.segments());
        }
        for (Lightpath lightpath : protecting) {
            holdings.segments.addAll(lightpath.protectionSegments());
            holdings.claimAddDropPorts(link, lightpath.protectionSegments());
        }
        return holdings;
    }

    /** A plan names no sites, so the ROADM at an end of a link goes by its router. */
    private void claimAddDropPorts(Link link, List<Segment> path) {
        List<Integer> ports = path.stream()
                .flatMap(segment -> segment.addDropPorts().stream())
                .toList();
        if (!ports.isEmpty()) {
            names.add("add/drop " + link.first().router() + " " + ports.get(0));
            names.add("add/drop " + link.second().router() + " " + ports.get(ports.size() - 1));
        }
    }

    boolean clashesWith(Holdings other) {
        return !Collections.disjoint(names, other.names)
                || segments.stream()
                        .anyMatch(mine -> other.segments.stream()
                                .anyMatch(theirs -> mine.range().overlaps(theirs.range())
                                        && !Collections.disjoint(mine.fibers(), theirs.fibers())));
    }
}
