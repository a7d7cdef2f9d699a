package dev.lightloom.planner.services;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Service;
import dev.lightloom.plan.AdmittedService;
import dev.lightloom.planner.draft.Draft;
import dev.lightloom.planner.draft.DraftLink;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.services.engine.Admission;
import dev.lightloom.planner.services.engine.Connection;
import dev.lightloom.planner.services.engine.Lineup;
import dev.lightloom.planner.services.engine.LitLink;
import dev.lightloom.planner.services.engine.Provisioner;
import dev.lightloom.planner.services.engine.Request;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts deployed services back where they were, as far as the links and the inventory still allow. */
final class Incumbents {
    private final Network network;
    private final Provisioner provisioner;
    private final Map<String, AdmittedService> services = new HashMap<>();
    private final Map<String, LitLink> linksByOldId = new HashMap<>();

    Incumbents(Network network, Provisioner provisioner, Draft deployed, List<LitLink> links) {
        this.network = network;
        this.provisioner = provisioner;
        deployed.services().forEach(service -> services.put(service.id(), service));
        links.forEach(link -> linksByOldId.put(link.given().name(), link));
        List<LitLink> newcomers = new ArrayList<>(links);
        Set<String> oldIds = deployed.linksById().keySet();
        newcomers.removeIf(link -> oldIds.contains(link.given().name()));
        for (DraftLink old : deployed.links()) {
            if (!linksByOldId.containsKey(old.id())) {
                newcomers.stream()
                        .filter(link -> isRenamed(old, link.lineup()))
                        .findFirst()
                        .ifPresent(link -> {
                            linksByOldId.put(old.id(), link);
                            newcomers.remove(link);
                        });
            }
        }
    }

    /** Services that ask for no more than they had come first, so that one that grows cannot push another out. */
    List<Service> inOrderOfRight(Collection<Service> wanted) {
        return wanted.stream()
                .filter(service -> services.containsKey(service.name()))
                .sorted(Comparator.comparing(
                        service -> service.gbps() > old(service).gbps()))
                .toList();
    }

    /** The service on both its old paths. */
    Optional<Connection> resume(Service service, Request request) {
        AdmittedService old = old(service);
        List<LitLink> primary = primary(service, request);
        List<LitLink> backup = service.grade() > 0 ? path(old, old.backup(), request) : List.of();
        if (primary.isEmpty() || (backup.isEmpty() && !old.backup().isEmpty() && service.grade() > 0)) {
            return Optional.empty();
        }
        BitSet waived = new BitSet();
        old.unprotectedFibers().stream()
                .filter(fiber -> network.inventory().fibers().containsKey(fiber))
                .mapToInt(network.plant()::fiber)
                .forEach(waived::set);
        return admitted(provisioner.resume(request, primary, backup, waived))
                .or(() -> admitted(provisioner.resume(request, primary, backup, new BitSet())));
    }

    /** The service on its old working path, which carries its traffic, with a new backup. */
    Optional<Connection> reprotect(Service service, Request request) {
        List<LitLink> primary = primary(service, request);
        return primary.isEmpty() ? Optional.empty() : admitted(provisioner.reprotect(request, primary));
    }

    private List<LitLink> primary(Service service, Request request) {
        AdmittedService old = old(service);
        return old.primary().size() > network.inventory().provisioning().maxHops()
                ? List.of()
                : path(old, old.primary(), request);
    }

    /** Empty unless the links still make a path between the request's ends, through routers that signal. */
    private List<LitLink> path(AdmittedService old, List<String> ids, Request request) {
        List<String> directed = new ArrayList<>(ids);
        if (!old.from().equals(network.router(request.from()).name())) {
            Collections.reverse(directed);
        }
        List<LitLink> path = new ArrayList<>();
        int router = request.from();
        Set<Integer> passed = new HashSet<>(Set.of(router));
        for (String id : directed) {
            LitLink link = linksByOldId.get(id);
            if (link == null
                    || (link.lineup().first() != router && link.lineup().second() != router)) {
                return List.of();
            }
            router = link.opposite(router);
            if (!passed.add(router) || !ServiceLinks.signals(network.router(router))) {
                return List.of();
            }
            path.add(link);
        }
        return router == request.to() ? path : List.of();
    }

    private boolean isRenamed(DraftLink old, Lineup lineup) {
        return old.ends().contains(network.router(lineup.first()).name())
                && old.ends().contains(network.router(lineup.second()).name())
                && Set.copyOf(old.route())
                        .equals(lineup.route().stream()
                                .mapToObj(fiber -> network.plant().fiber(fiber).name())
                                .collect(Collectors.toSet()));
    }

    private AdmittedService old(Service service) {
        return requireNonNull(services.get(service.name()));
    }

    private static Optional<Connection> admitted(Admission admission) {
        return admission instanceof Connection connection ? Optional.of(connection) : Optional.empty();
    }
}
