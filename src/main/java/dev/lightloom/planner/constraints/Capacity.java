package dev.lightloom.planner.constraints;

import dev.lightloom.planner.model.Drafts;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.resources.Bundle;
import dev.lightloom.planner.resources.Headroom;
import dev.lightloom.planner.resources.SizedLayout;
import dev.lightloom.support.Figures;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Every link can be lit, and its bundle carries its need. */
public record Capacity() implements Constraint {
    static double breach(Bundle bundle) {
        // In an inventory without transceivers, a new link has no capacity at all.
        return bundle.shortfallGbps() == 0
                ? 0
                : 1 + bundle.shortfallGbps() / (bundle.capacityGbps() > 0 ? bundle.capacityGbps() : 1);
    }

    @Override
    public double breach(SizedLayout sized, Loading loading) {
        double sum = 0;
        for (int link : sized.links()) {
            sum += breach(sized.bundle(link));
        }
        return sum;
    }

    @Override
    public IntStream culprits(SizedLayout sized) {
        return Arrays.stream(sized.links()).filter(link -> sized.bundle(link).shortfallGbps() > 0);
    }

    @Override
    public void explain(SizedLayout sized, Loading loading, Breaches breaches) {
        Layout layout = sized.layout();
        String[] names = Drafts.names(layout);
        Headroom headroom = new Headroom(layout);
        culprits(sized).forEach(link -> {
            Bundle bundle = sized.bundle(link);
            boolean stated = layout.terms(link).capacityGbps() > 0;
            if (bundle.lit()) {
                if (headroom.binds(link)) {
                    breaches.advise("a higher max_utilisation");
                }
                breaches.advise(
                        stated
                                ? "a higher capacity_gbps on link " + names[link]
                                : "a higher max_per_link, or a faster transceiver");
                breaches.add(
                        "link " + names[link] + " is short of capacity: it needs "
                                + Figures.gbps(bundle.shortfallGbps()) + " more than "
                                + (stated ? "its stated " : "its largest bundle, of ")
                                + Figures.gbps(bundle.capacityGbps()) + " " + loading.busiest(link, breaches)
                                + (headroom.binds(link) ? ", headroom included" : "")
                                + (headroom.hasPorts(link) ? "; a port beneath it is shared, or may lose members" : ""),
                        Breaches.moreLinks(layout.network().search()));
            } else {
                breaches.add(
                        "link " + names[link]
                                + " has no transceiver that suits its route, its stated values and the ports of both routers",
                        "another transceiver or route for link " + names[link]);
            }
        });
    }
}
