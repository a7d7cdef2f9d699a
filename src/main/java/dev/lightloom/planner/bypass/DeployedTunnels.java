package dev.lightloom.planner.bypass;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Ends;
import dev.lightloom.plan.Bypass;
import dev.lightloom.plan.Lsp;
import dev.lightloom.planner.draft.Draft;
import dev.lightloom.planner.draft.DraftLink;
import dev.lightloom.planner.routing.Layout;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The tunnels of the deployed plan, as far as they are still paths over today's links. */
final class DeployedTunnels {
    private final Backbone backbone;
    private final Map<String, Integer> linksByOldId = new HashMap<>();
    private final Map<Ends, Lsp> lsps = new HashMap<>();
    private final Map<Facility, String> bypassIds = new HashMap<>();

    /** Also tells the facilities which bypasses stay. */
    DeployedTunnels(Facilities facilities, Draft deployed) {
        backbone = facilities.backbone();
        predecessors(backbone.links(), deployed).forEach((link, old) -> linksByOldId.put(old.id(), link));
        deployed.lsps().forEach(lsp -> lsps.putIfAbsent(new Ends(lsp.from(), lsp.to()), lsp));
        for (Bypass bypass : deployed.bypasses()) {
            int[] guarded = arcs(bypass.router(), List.of(bypass.link()));
            int[] path = path(bypass.router(), bypass.merge(), bypass.links());
            if (guarded.length > 0 && path.length > 0) {
                facilities
                        .keep(guarded[0], backbone.network().router(bypass.merge()), path)
                        .ifPresent(facility -> bypassIds.put(facility, bypass.id()));
            }
        }
    }

    /** The deployed link behind each of these, by position: the one of that id, or one that has since been given a name. */
    static Map<Integer, DraftLink> predecessors(List<DraftLink> links, Draft deployed) {
        Map<Integer, DraftLink> found = new HashMap<>();
        Map<String, DraftLink> unclaimed = deployed.linksById();
        for (boolean sameId : new boolean[] {true, false}) {
            for (int i = 0; i < links.size(); i++) {
                DraftLink link = links.get(i);
                Optional<DraftLink> old = found.containsKey(i)
                        ? Optional.empty()
                        : unclaimed.values().stream()
                                .filter(other -> sameId
                                        ? other.id().equals(link.id())
                                        : Set.copyOf(other.route()).equals(Set.copyOf(link.route())))
                                .filter(other -> other.ends()
                                        .both()
                                        .containsAll(link.ends().both()))
                                .findFirst();
                if (old.isPresent()) {
                    found.put(i, requireNonNull(unclaimed.remove(old.get().id())));
                }
            }
        }
        return found;
    }

    /** Empty if the trunk has no LSP, or its path is gone. */
    int[] path(Trunk trunk) {
        return lsp(trunk).map(lsp -> path(lsp.from(), lsp.to(), lsp.links())).orElse(Layout.NO_ARCS);
    }

    Optional<String> id(Trunk trunk) {
        return lsp(trunk).map(Lsp::id);
    }

    Optional<String> id(Facility facility) {
        return Optional.ofNullable(bypassIds.get(facility));
    }

    private Optional<Lsp> lsp(Trunk trunk) {
        return Optional.ofNullable(
                lsps.get(new Ends(backbone.routerName(trunk.head()), backbone.routerName(trunk.tail()))));
    }

    private int[] path(String from, String to, List<String> oldIds) {
        int[] arcs = arcs(from, oldIds);
        boolean arrives = arcs.length > 0
                && backbone.routerName(backbone.layout().head(arcs[arcs.length - 1]))
                        .equals(to);
        return arrives ? arcs : Layout.NO_ARCS;
    }

    private int[] arcs(String from, List<String> oldIds) {
        int[] arcs = new int[oldIds.size()];
        Set<String> passed = new HashSet<>();
        String at = from;
        for (int i = 0; i < arcs.length; i++) {
            Integer link = linksByOldId.get(oldIds.get(i));
            passed.add(at);
            if (link == null || !backbone.links().get(link).ends().contains(at)) {
                return Layout.NO_ARCS;
            }
            Ends ends = backbone.links().get(link).ends();
            arcs[i] = ends.first().equals(at) ? 2 * link : 2 * link + 1;
            at = ends.opposite(at);
            if (passed.contains(at)) {
                return Layout.NO_ARCS;
            }
        }
        return arcs;
    }
}
