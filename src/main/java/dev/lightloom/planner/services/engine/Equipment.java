package dev.lightloom.planner.services.engine;

import dev.lightloom.planner.routing.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What lightpaths are made of: spectrum, router ports and the add/drop ports of ROADMs. */
public final class Equipment {
    private final Plant plant;
    private final Spectrum spectrum;
    private final int[] ports;
    private final int[][] portsByType;
    private final int[] addDropPorts;

    /** @param typedPorts how many of a router's ports can serve the line type of a given number */
    public Equipment(Plant plant, Spectrum spectrum, IntUnaryOperator routerPorts, IntBinaryOperator typedPorts) {
        this.plant = plant;
        this.spectrum = spectrum;
        Network network = plant.network();
        ports = IntStream.range(0, network.routerCount()).map(routerPorts).toArray();
        portsByType = IntStream.range(0, ports.length)
                .mapToObj(router -> spectrum.types().stream()
                        .mapToInt(type -> typedPorts.applyAsInt(router, type.number()))
                        .toArray())
                .toArray(int[][]::new);
        addDropPorts = new int[plant.siteCount()];
        Arrays.fill(addDropPorts, Integer.MAX_VALUE);
        network.inventory()
                .roadms()
                .values()
                .forEach(roadm -> addDropPorts[network.plant().site(roadm.site())] = roadm.addDropPorts());
    }

    public Spectrum spectrum() {
        return spectrum;
    }

    public int freePorts(int router) {
        return ports[router];
    }

    public int freeAddDropPorts(int site) {
        return addDropPorts[site];
    }

    int freePorts(int router, LineType type) {
        return Math.min(ports[router], portsByType[router][type.number()]);
    }

    /** Takes a port at both ends of a link, or with -1 gives them back. */
    void usePorts(Lineup link, int count) {
        for (int router : new int[] {link.first(), link.second()}) {
            ports[router] -= count;
            portsByType[router][link.type().number()] -= count;
        }
    }

    /**
     * The channels of one more lightpath, each on the lowest frequency that is free from end to end, with a
     * regenerator only where the reach runs out. Null if there is no room. Nothing is taken yet.
     */
    @Nullable
    List<Channel> tune(int startSite, Route route, LineType type) {
        List<Channel> channels = new ArrayList<>();
        int site = startSite;
        int from = 0;
        while (from < route.size()) {
            int to = from;
            int end = site;
            for (double runKm = 0;
                    to < route.size() && runKm + plant.lengthKm(route.fibers[to]) <= type.reachKm();
                    to++) {
                runKm += plant.lengthKm(route.fibers[to]);
                end = plant.farSite(route.fibers[to], end);
            }
            Route stretch = route.part(from, to);
            int slot = spectrum.firstFit(stretch, type);
            if (to == from || slot < 0 || addDropPorts[site] < (from == 0 ? 1 : 2) || addDropPorts[end] < 1) {
                return null;
            }
            channels.add(new Channel(site, end, stretch, slot, type.slots()));
            site = end;
            from = to;
        }
        return channels;
    }

    /** Tunes a lightpath and takes what it needs. Null if there is no room. */
    @Nullable
    List<Channel> light(int startSite, Route route, LineType type) {
        List<Channel> channels = tune(startSite, route, type);
        if (channels != null) {
            take(channels);
        }
        return channels;
    }

    void take(List<Channel> channels) {
        channels.forEach(channel -> use(channel, 1));
    }

    void giveBack(List<Channel> channels) {
        channels.forEach(channel -> use(channel, -1));
    }

    private void use(Channel channel, int count) {
        spectrum.mark(channel, count < 0);
        addDropPorts[channel.startSite()] -= count;
        addDropPorts[channel.endSite()] -= count;
    }
}
