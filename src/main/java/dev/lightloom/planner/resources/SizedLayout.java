package dev.lightloom.planner.resources;

import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.DraftLink;
import dev.lightloom.planner.model.Drafts;
import dev.lightloom.planner.model.Layout;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** A layout as it stands, with the bundle that each link needs. */
public final class SizedLayout {
    private final Layout layout;
    private final int[] links;
    private final Bundle[] bundles;

    public SizedLayout(Layout layout, IntToDoubleFunction needGbps) {
        this(layout, new Sizing(layout), needGbps);
    }

    public SizedLayout(Layout layout, Sizing sizing, IntToDoubleFunction needGbps) {
        this.layout = layout;
        links = new int[layout.linkCount()];
        bundles = new Bundle[layout.slotsInUse()];
        for (int link = 0, found = 0; link < bundles.length; link++) {
            if (layout.exists(link)) {
                links[found++] = link;
                bundles[link] = sizing.of(link, needGbps.applyAsDouble(link));
            }
        }
    }

    public Layout layout() {
        return layout;
    }

    /** In ascending order. Read only. */
    public int[] links() {
        return links;
    }

    public Bundle bundle(int link) {
        return bundles[link];
    }

    public double cost() {
        return Arrays.stream(links).mapToDouble(link -> bundles[link].cost()).sum();
    }

    /** The links with their needs, and the alternates. */
    public Draft draft() {
        String[] names = Drafts.names(layout);
        Map<String, Double> peaks = new TreeMap<>();
        layout.links().forEach(link -> peaks.put(names[link], bundles[link].needGbps()));
        List<DraftLink> named = layout.links()
                .mapToObj(link -> Drafts.link(layout, link, names[link], bundles[link].type(), bundles[link].members()))
                .sorted(Comparator.comparing(DraftLink::id))
                .toList();
        return Draft.of(named, Drafts.alternates(layout, names)).withPeaks(peaks);
    }
}
