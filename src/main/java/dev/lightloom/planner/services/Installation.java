package dev.lightloom.planner.services;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.FrequencyRange;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.inventory.ProvisioningSettings;
import dev.lightloom.inventory.Transceiver;
import dev.lightloom.plan.Lightpath;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.Segment;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.services.engine.Backbone;
import dev.lightloom.planner.services.engine.Channel;
import dev.lightloom.planner.services.engine.Equipment;
import dev.lightloom.planner.services.engine.LineType;
import dev.lightloom.planner.services.engine.Lineup;
import dev.lightloom.planner.services.engine.LitLink;
import dev.lightloom.planner.services.engine.Plant;
import dev.lightloom.planner.services.engine.Route;
import dev.lightloom.planner.services.engine.Rules;
import dev.lightloom.planner.services.engine.Spectrum;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Puts an allocated plan into the engine's terms: bandwidth in bits per second, and spectrum in slices of the flexible grid. */
final class Installation {
    private static final double SLICE_GHZ = 6.25;
    private static final double ANCHOR_GHZ = 193_100;

    /** Fibers count as equally congested within an eighth of the band, so that one channel more causes no long detour. */
    private static final int CONGESTION_LEVELS = 8;

    /** The demands may exceed a link's capacity by this much through rounding alone. */
    private static final double SLACK_GBPS = 5e-7;

    private final Plant plant;
    private final Network network;
    private final Inventory inventory;
    private final double originGhz;
    private final List<LineType> types;

    Installation(Plant plant) {
        this.plant = plant;
        network = plant.network();
        inventory = network.inventory();
        originGhz = ANCHOR_GHZ + Math.ceil((inventory.optical().band().lowGhz() - ANCHOR_GHZ) / SLICE_GHZ) * SLICE_GHZ;
        types = IntStream.range(0, network.transceivers().size())
                .mapToObj(this::lineType)
                .toList();
    }

    static long units(double gbps) {
        return Math.round(gbps * 1e9);
    }

    /** The plan's links, with what the demands need of each and no service yet. */
    Backbone of(Plan plan, Map<String, Double> peakGbps, boolean newLinks) {
        Backbone backbone = new Backbone(
                plant, rules(newLinks), equipment(), (router, type) -> network.maxMembers(router, type.number()));
        for (Link link : plan.links()) {
            Lineup lineup = new Lineup(
                    network.router(link.first().router()),
                    network.router(link.second().router()),
                    types.get(network.type(link.lightpaths().get(0).transceiver())),
                    route(link.route()),
                    route(link.protectionRoute()));
            long usedUnits = units(Math.max(0, peakGbps.getOrDefault(link.id(), 0.0) - SLACK_GBPS));
            List<List<Channel>> lightpaths = link.lightpaths().stream()
                    .map(lightpath -> channels(link, lightpath))
                    .toList();
            backbone.install(lineup, new LitLink.Given(link.id(), lightpaths, maxLightpaths(link, lineup), usedUnits));
        }
        return backbone;
    }

    private Rules rules(boolean newLinks) {
        ProvisioningSettings settings = inventory.provisioning();
        BitSet barred = new BitSet();
        IntStream.range(0, network.routerCount())
                .filter(router -> !ServiceLinks.signals(network.router(router)))
                .forEach(barred::set);
        boolean allowed = inventory.design().opticalProtection() == Design.OpticalProtection.ALLOWED;
        return new Rules(
                settings.policy(),
                settings.maxHops(),
                allowed ? Rules.OpticalBackups.DEDICATED : Rules.OpticalBackups.NONE,
                settings.controller(),
                inventory.design().failures(),
                barred,
                newLinks,
                true);
    }

    private LineType lineType(int number) {
        Transceiver type = network.transceivers().get(number);
        return new LineType(
                number,
                units(type.rateGbps()),
                (int) (type.slotGhz() / SLICE_GHZ),
                type.reachKm(),
                type.lightpathCost(0, false),
                type.regenCost());
    }

    private Equipment equipment() {
        int slices = (int) Math.max(0, slice(inventory.optical().band().highGhz()));
        Spectrum spectrum = new Spectrum(plant.fiberCount(), slices, Math.max(1, slices / CONGESTION_LEVELS), types);
        for (int fiber = 0; fiber < plant.fiberCount(); fiber++) {
            for (List<FrequencyRange> ranges : List.of(
                    inventory.optical().reserved(), network.plant().fiber(fiber).reserved())) {
                for (FrequencyRange range : ranges) {
                    spectrum.reserve(
                            fiber, (int) Math.floor(slice(range.lowGhz())), (int) Math.ceil(slice(range.highGhz())));
                }
            }
        }
        return new Equipment(
                plant,
                spectrum,
                router -> network.router(router).maxPorts(),
                (router, type) -> network.router(router)
                        .portsFor(network.transceivers().get(type).name()));
    }

    private int maxLightpaths(Link link, Lineup lineup) {
        ListedLink listed = inventory.links().get(link.id());
        int type = lineup.type().number();
        return listed != null && listed.capacityGbps() != null
                ? link.lightpaths().size()
                : Math.min(network.maxMembers(lineup.first(), type), network.maxMembers(lineup.second(), type));
    }

    private List<Channel> channels(Link link, Lightpath lightpath) {
        List<Channel> channels = new ArrayList<>();
        for (List<Segment> segments : List.of(lightpath.segments(), lightpath.protectionSegments())) {
            String start = inventory.router(link.first().router()).site();
            for (Segment segment : segments) {
                String end = inventory
                        .sitesAlong(start, segment.fibers())
                        .get(segment.fibers().size());
                int low = (int) Math.floor(slice(segment.range().lowGhz()));
                int high = (int) Math.ceil(slice(segment.range().highGhz()));
                channels.add(new Channel(
                        network.plant().site(start),
                        network.plant().site(end),
                        route(segment.fibers()),
                        low,
                        high - low));
                start = end;
            }
        }
        return channels;
    }

    private Route route(List<String> fibers) {
        return Route.of(fibers.stream().mapToInt(network.plant()::fiber));
    }

    private double slice(double ghz) {
        return (ghz - originGhz) / SLICE_GHZ;
    }
}
