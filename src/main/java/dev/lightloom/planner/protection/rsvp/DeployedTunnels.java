package dev.lightloom.planner.protection.rsvp;

import static dev.lightloom.planner.model.Arcs.backward;
import static dev.lightloom.planner.model.Arcs.forward;
import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Ends;
import dev.lightloom.plan.Bypass;
import dev.lightloom.plan.Lsp;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.Layout;
import dev.lightloom.planner.model.Network;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The tunnels of the deployed plan, as far as they are still paths over today's links. */
final class DeployedTunnels {
    private final Layout layout;
    private final Network network;
    private final Map<String, Integer> deployedLinks = new HashMap<>();
    private final Map<Ends, Lsp> lsps = new HashMap<>();
    private final Map<Facility, String> bypassIds = new HashMap<>();

    /** Also tells the facilities which bypasses stay. */
    DeployedTunnels(Facilities facilities, Draft running) {
        layout = facilities.topology().layout();
        network = layout.network();
        layout.links()
                .filter(link -> layout.terms(link).deployed() != null)
                .forEach(link ->
                        deployedLinks.put(requireNonNull(layout.terms(link).name()), link));
        running.lsps().forEach(lsp -> lsps.putIfAbsent(new Ends(lsp.from(), lsp.to()), lsp));
        for (Bypass bypass : running.bypasses()) {
            int[] guarded = arcs(bypass.router(), List.of(bypass.link()));
            int[] path = path(bypass.router(), bypass.merge(), bypass.links());
            if (guarded.length > 0 && path.length > 0) {
                facilities
                        .keep(guarded[0], network.router(bypass.merge()), path)
                        .ifPresent(facility -> bypassIds.put(facility, bypass.id()));
            }
        }
    }

    /** Empty if the demand has no LSP, or its path is gone. */
    int[] path(LspDemand demand) {
        return lsp(demand).map(lsp -> path(lsp.from(), lsp.to(), lsp.links())).orElse(Layout.NO_ARCS);
    }

    Optional<String> id(LspDemand demand) {
        return lsp(demand).map(Lsp::id);
    }

    Optional<String> id(Facility facility) {
        return Optional.ofNullable(bypassIds.get(facility));
    }

    private Optional<Lsp> lsp(LspDemand demand) {
        return Optional.ofNullable(lsps.get(demand.ends(network)));
    }

    private int[] path(String from, String to, List<String> ids) {
        int[] arcs = arcs(from, ids);
        return arcs.length > 0
                        && network.routerName(layout.head(arcs[arcs.length - 1]))
                                .equals(to)
                ? arcs
                : Layout.NO_ARCS;
    }

    private int[] arcs(String from, List<String> ids) {
        int[] arcs = new int[ids.size()];
        Set<String> passed = new HashSet<>(Set.of(from));
        String at = from;
        for (int i = 0; i < arcs.length; i++) {
            Integer link = deployedLinks.get(ids.get(i));
            if (link == null) {
                return Layout.NO_ARCS;
            }
            arcs[i] = network.routerName(layout.first(link)).equals(at) ? forward(link) : backward(link);
            String next = network.routerName(layout.head(arcs[i]));
            if (!network.routerName(layout.tail(arcs[i])).equals(at) || !passed.add(next)) {
                return Layout.NO_ARCS;
            }
            at = next;
        }
        return arcs;
    }
}
