package dev.lightloom.planner.allocation;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Fiber;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Roadm;
import dev.lightloom.inventory.Router;
import dev.lightloom.plan.Lightpath;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.Segment;
import dev.lightloom.planner.resources.Shortage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A ROADM port for each end of each segment. Ports are colourless, directionless and contentionless, so a patch cord
 * stays where it is when its lightpath is retuned or rerouted.
 */
final class AddDropPorts {
    private record Patched(TunedSegment channel, Pool<Integer>.Claim start, Pool<Integer>.Claim end) {}

    private record PatchedLeg(Leg leg, List<Patched> segments) {}

    /** Where a segment starts (side 0) or ends (side 1). */
    private record Termination(String site, int side) {}

    private final Inventory inventory;
    private final NumberRange ports;
    private final Map<Leg.Id, PatchedLeg> patched = new HashMap<>();
    private final List<Shortage> shortages = new ArrayList<>();

    AddDropPorts(Inventory inventory, List<Leg> legs, SpectrumAssignment spectrum, Plan deployed) {
        this.inventory = inventory;
        Map<String, Roadm> roadms = new HashMap<>();
        inventory.roadms().values().forEach(roadm -> roadms.put(roadm.site(), roadm));
        ports = new NumberRange(
                site -> roadms.containsKey(site) ? roadms.get(site).addDropPorts() : Integer.MAX_VALUE);
        deployed.links().forEach(this::markDeployed);
        legs.forEach(leg -> claim(leg, spectrum.channels(leg)));
        ports.settle()
                .forEach((site, stock) -> shortages.add(new Shortage(
                        Shortage.Resource.ADD_DROP_PORTS,
                        requireNonNull(roadms.get(site)).name(),
                        stock.unmet(),
                        stock.holders().stream().distinct().toList())));
    }

    List<Shortage> shortages() {
        return shortages;
    }

    /** Empty for a leg that the link does not have. */
    List<Segment> segments(Leg.Id id) {
        PatchedLeg found = patched.get(id);
        return found == null
                ? List.of()
                : found.segments().stream()
                        .map(one -> new Segment(
                                one.channel().fibers(found.leg()),
                                one.channel().centerThz(),
                                found.leg().type().slotGhz(),
                                List.of(one.start().value(), one.end().value())))
                        .toList();
    }

    private void claim(Leg leg, List<TunedSegment> channels) {
        Map<Termination, Integer> old =
                deployedPorts(leg.sites().get(0), leg.sites().get(leg.fibers().size()), leg.deployed());
        Function<Termination, Pool<Integer>.Claim> claim =
                at -> ports.claim(at.site(), leg.id().link(), Optional.ofNullable(old.get(at)));
        patched.put(
                leg.id(),
                new PatchedLeg(
                        leg,
                        channels.stream()
                                .map(channel -> new Patched(
                                        channel,
                                        claim.apply(new Termination(leg.sites().get(channel.from()), 0)),
                                        claim.apply(new Termination(leg.sites().get(channel.to()), 1))))
                                .toList()));
    }

    private void markDeployed(Link link) {
        List<Optional<String>> sites = link.ends().stream()
                .map(end -> Optional.ofNullable(inventory.routers().get(end.router()))
                        .map(Router::site))
                .toList();
        for (Lightpath lightpath : link.lightpaths()) {
            for (List<Segment> segments : List.of(lightpath.segments(), lightpath.protectionSegments())) {
                deployedPorts(sites.get(0).orElse(null), sites.get(1).orElse(null), segments)
                        .forEach((at, port) -> ports.markDeployed(at.site(), port));
            }
        }
    }

    /** A plan names no sites, and its fibers and routers may be gone; this finds the sites that can still be told. */
    private Map<Termination, Integer> deployedPorts(
            @Nullable String first, @Nullable String last, List<Segment> segments) {
        List<String> route =
                segments.stream().flatMap(segment -> segment.fibers().stream()).toList();
        @Nullable String[] sites = new String[route.size() + 1];
        sites[0] = first;
        sites[route.size()] = last;
        for (int i = 1; i < route.size(); i++) {
            sites[i] = across(route.get(i - 1), sites[i - 1]);
        }
        for (int i = route.size() - 1; i > 0; i--) {
            sites[i] = sites[i] != null ? sites[i] : across(route.get(i), sites[i + 1]);
        }
        Map<Termination, Integer> found = new LinkedHashMap<>();
        int from = 0;
        for (Segment segment : segments) {
            for (int side = 0; side < Math.min(2, segment.addDropPorts().size()); side++) {
                String site = sites[from + side * segment.fibers().size()];
                if (site != null) {
                    found.put(
                            new Termination(site, side), segment.addDropPorts().get(side));
                }
            }
            from += segment.fibers().size();
        }
        return found;
    }

    private @Nullable String across(String name, @Nullable String site) {
        Fiber fiber = inventory.fibers().get(name);
        return fiber == null || site == null || !fiber.ends().contains(site)
                ? null
                : fiber.ends().opposite(site);
    }
}
