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
record ExclusiveResources(Set<String> names, List<Segment> segments) {
    /** Of a whole link. */
    static ExclusiveResources of(Link link) {
        ExclusiveResources held = of(link, link.lightpaths(), link.lightpaths());
        for (LinkEnd end : link.ends()) {
            held.names.add("bundle " + end.router() + " " + end.bundle());
            held.names.add("subnet " + end.address().network());
        }
        return held;
    }

    /** Of the working part of some lightpaths and the protecting part of others. */
    static ExclusiveResources of(Link link, List<Lightpath> working, List<Lightpath> protecting) {
        ExclusiveResources held = new ExclusiveResources(new HashSet<>(), new ArrayList<>());
        for (Lightpath lightpath : working) {
            for (int side = 0; side < Math.min(2, lightpath.ports().size()); side++) {
                held.names.add("port " + link.ends().get(side).router() + " "
                        + lightpath.ports().get(side));
            }
            held.segments.addAll(lightpath.segments());
            held.claimAddDropPorts(link, lightpath.segments());
        }
        for (Lightpath lightpath : protecting) {
            held.segments.addAll(lightpath.protectionSegments());
            held.claimAddDropPorts(link, lightpath.protectionSegments());
        }
        return held;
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

    boolean clashesWith(ExclusiveResources other) {
        return !Collections.disjoint(names, other.names)
                || segments.stream()
                        .anyMatch(mine -> other.segments.stream()
                                .anyMatch(theirs -> mine.range().overlaps(theirs.range())
                                        && !Collections.disjoint(mine.fibers(), theirs.fibers())));
    }
}
