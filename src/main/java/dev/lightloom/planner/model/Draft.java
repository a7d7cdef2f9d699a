package dev.lightloom.planner.model;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.plan.AdmittedService;
import dev.lightloom.plan.Alternate;
import dev.lightloom.plan.Bypass;
import dev.lightloom.plan.Lsp;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.Unprotected;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The logical half of a plan. Tunnel numbers in it are ignored: allocation sets them.
 *
 * @param peakGbps by link id, the most that the demands put on it in any state; empty in a stored plan's draft
 */
public record Draft(
        List<DraftLink> links,
        List<Alternate> alternates,
        List<Lsp> lsps,
        List<Bypass> bypasses,
        List<AdmittedService> services,
        List<Unprotected> unprotected,
        Map<String, Double> peakGbps) {
    public static final Draft EMPTY = of(List.of(), List.of());

    public static Draft of(List<DraftLink> links, List<Alternate> alternates) {
        return new Draft(links, alternates, List.of(), List.of(), List.of(), List.of(), Map.of());
    }

    /** The decisions of a stored plan. They may name things that the inventory no longer has. */
    public static Draft of(Plan plan) {
        return new Draft(
                plan.links().stream().map(DraftLink::of).toList(),
                plan.alternates(),
                plan.lsps(),
                plan.bypasses(),
                plan.services(),
                plan.unprotected(),
                Map.of());
    }

    public Map<String, DraftLink> linksById() {
        Map<String, DraftLink> byId = new LinkedHashMap<>();
        links.forEach(link -> byId.put(link.id(), link));
        return byId;
    }

    /** The price with the fewest regenerators that reach allows. */
    public double cost(Inventory inventory) {
        return links.stream().mapToDouble(link -> link.cost(inventory)).sum();
    }

    /** Whether everything that this draft leaves unprotected is unprotected in the other too. */
    public boolean losesNoMoreThan(Draft other) {
        return other.losses().containsAll(losses());
    }

    private Set<List<String>> losses() {
        return unprotected.stream()
                .flatMap(loss -> loss.destinations().stream()
                        .map(destination -> List.of(loss.failure(), loss.router(), destination)))
                .collect(Collectors.toSet());
    }

    public Draft withLinks(List<DraftLink> changed) {
        return new Draft(changed, alternates, lsps, bypasses, services, unprotected, peakGbps);
    }

    public Draft withAlternates(List<Alternate> changed) {
        return new Draft(links, changed, lsps, bypasses, services, unprotected, peakGbps);
    }

    public Draft withTunnels(List<Lsp> newLsps, List<Bypass> newBypasses) {
        return new Draft(links, alternates, newLsps, newBypasses, services, unprotected, peakGbps);
    }

    /** With the links of every tunnel and service renamed. */
    public Draft withTunnelsOver(UnaryOperator<String> newId) {
        UnaryOperator<List<String>> renamed = path -> path.stream().map(newId).toList();
        return withTunnels(
                        lsps.stream()
                                .map(lsp -> new Lsp(
                                        lsp.id(),
                                        lsp.from(),
                                        lsp.to(),
                                        lsp.gbps(),
                                        renamed.apply(lsp.links()),
                                        lsp.tunnel()))
                                .toList(),
                        bypasses.stream()
                                .map(bypass -> new Bypass(
                                        bypass.id(),
                                        bypass.router(),
                                        newId.apply(bypass.link()),
                                        bypass.merge(),
                                        renamed.apply(bypass.links()),
                                        bypass.tunnel()))
                                .toList())
                .withServices(services.stream()
                        .map(service -> new AdmittedService(
                                service.id(),
                                service.from(),
                                service.to(),
                                service.gbps(),
                                renamed.apply(service.primary()),
                                renamed.apply(service.backup()),
                                service.unprotectedFibers(),
                                service.tunnels()))
                        .toList());
    }

    public Draft withServices(List<AdmittedService> changed) {
        return new Draft(links, alternates, lsps, bypasses, changed, unprotected, peakGbps);
    }

    public Draft withUnprotected(List<Unprotected> changed) {
        return new Draft(links, alternates, lsps, bypasses, services, changed, peakGbps);
    }

    public Draft withPeaks(Map<String, Double> changed) {
        return new Draft(links, alternates, lsps, bypasses, services, unprotected, changed);
    }
}
