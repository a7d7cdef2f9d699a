package dev.lightloom.planner.bypass;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.RsvpSettings;
import dev.lightloom.plan.Bypass;
import dev.lightloom.plan.Lsp;
import dev.lightloom.plan.Unprotected;
import dev.lightloom.planner.draft.Draft;
import dev.lightloom.planner.draft.DraftLink;
import dev.lightloom.planner.routing.Evaluator;
import dev.lightloom.planner.routing.Sizing;
import dev.lightloom.support.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** The tunnels of one scheme over one set of links, and what they need. It may break the promise: see {@link Breaches}. */
record TunnelDesign(Tunnels tunnels, Bill bill, Evaluator igp, DeployedTunnels deployed, SchemePaths schemePaths) {
    static TunnelDesign of(Backbone backbone, RsvpSettings.Scheme scheme, Draft running, Progress progress) {
        Evaluator igp = Evaluator.of(backbone.layout()).orElseThrow();
        Facilities facilities = new Facilities(backbone, scheme);
        DeployedTunnels deployed = new DeployedTunnels(facilities, running);
        Map<Trunk, int[]> lsps =
                new LspRouter(facilities).route(Trunk.of(backbone.network(), igp.paths()), deployed::path);
        SchemePaths schemePaths = new SchemePaths(backbone, scheme, lsps);
        Tunnels tunnels = new Tunnels(
                facilities,
                lsps,
                facility ->
                        Objects.requireNonNullElseGet(facilities.kept().get(facility), () -> schemePaths.of(facility)));
        if (scheme == RsvpSettings.Scheme.DIRECT) {
            share(tunnels, new Bill(tunnels, igp), progress);
            tunnels = tunnels.replayed();
        }
        return new TunnelDesign(tunnels, new Bill(tunnels, igp), igp, deployed, schemePaths);
    }

    private static void share(Tunnels tunnels, Bill bill, Progress progress) {
        SharingSearch sharing = new SharingSearch(tunnels, bill);
        sharing.run(progress);
        if (bill.overfullArcs().length > 0) {
            new Relief(tunnels, bill, sharing).run();
            sharing.run(progress);
        }
    }

    Backbone backbone() {
        return tunnels.backbone();
    }

    Draft draft() {
        List<DraftLink> links = new ArrayList<>();
        Map<String, Double> peaks = new TreeMap<>();
        for (DraftLink link : backbone().links()) {
            peaks.put(link.id(), bill.needGbps(links.size()));
            Sizing size = bill.size(links.size());
            links.add(link.withMembers(
                    backbone().network().transceivers().get(size.type()).name(), size.members()));
        }
        return Draft.of(List.copyOf(links), List.of())
                .withTunnels(lsps(), bypasses())
                .withUnprotected(unprotected())
                .withPeaks(peaks);
    }

    private List<Lsp> lsps() {
        List<Trunk> trunks = List.copyOf(tunnels.lsps().keySet());
        Map<Trunk, String> ids = ids(trunks, deployed::id, trunk -> name(trunk.head()) + "-to-" + name(trunk.tail()));
        return trunks.stream()
                .map(trunk -> new Lsp(
                        requireNonNull(ids.get(trunk)),
                        name(trunk.head()),
                        name(trunk.tail()),
                        trunk.gbps(),
                        backbone().linkIds(tunnels.path(trunk)),
                        null))
                .toList();
    }

    private List<Bypass> bypasses() {
        List<Detour> detours = tunnels.detours();
        Map<Detour, String> ids = ids(
                detours,
                detour -> deployed.id(detour.facility),
                detour -> holder(detour.facility) + "-to-" + name(detour.facility.merge) + "-around-"
                        + avoided(detour.facility));
        return detours.stream()
                .map(detour -> new Bypass(
                        requireNonNull(ids.get(detour)),
                        holder(detour.facility),
                        backbone().linkOf(detour.facility.arc).id(),
                        name(detour.facility.merge),
                        backbone().linkIds(detour.path),
                        null))
                .toList();
    }

    private String avoided(Facility facility) {
        int next = backbone().layout().head(facility.arc);
        return next == facility.merge ? "link" : name(next);
    }

    /** Deployed tunnels keep their ids. A new one whose name is taken, as on a parallel link, gets a number after it. */
    private static <T> Map<T, String> ids(
            List<T> tunnels, Function<T, Optional<String>> deployedId, Function<T, String> stem) {
        Map<T, String> ids = new HashMap<>();
        Set<String> taken = new HashSet<>();
        tunnels.forEach(tunnel -> deployedId.apply(tunnel).filter(taken::add).ifPresent(id -> ids.put(tunnel, id)));
        for (T tunnel : tunnels) {
            for (int number = 1; !ids.containsKey(tunnel); number++) {
                String id = stem.apply(tunnel) + (number == 1 ? "" : "-" + number);
                if (taken.add(id)) {
                    ids.put(tunnel, id);
                }
            }
        }
        return ids;
    }

    List<Unprotected> unprotected() {
        SortedMap<String, SortedMap<String, SortedSet<String>>> lost = new TreeMap<>();
        for (Tunnels.Loss loss : tunnels.losses()) {
            backbone()
                    .failureNames(loss.failure())
                    .forEach(failure -> lost.computeIfAbsent(failure, unused -> new TreeMap<>())
                            .computeIfAbsent(holder(loss.facility()), unused -> new TreeSet<>())
                            .add(name(loss.trunk().tail())));
        }
        return lost.entrySet().stream()
                .flatMap(failure -> failure.getValue().entrySet().stream()
                        .map(router ->
                                new Unprotected(failure.getKey(), router.getKey(), List.copyOf(router.getValue()))))
                .toList();
    }

    private String holder(Facility facility) {
        return name(backbone().layout().tail(facility.arc));
    }

    private String name(int router) {
        return backbone().routerName(router);
    }
}
