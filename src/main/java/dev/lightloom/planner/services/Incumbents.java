package dev.lightloom.planner.services;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Service;
import dev.lightloom.plan.AdmittedService;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.services.engine.Admission;
import dev.lightloom.planner.services.engine.Booking;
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

/** Puts deployed services back where they were, as far as the links and the inventory still allow. */
final class Incumbents {
    private final Network network;
    private final Provisioner provisioner;
    private final Map<String, AdmittedService> services = new HashMap<>();
    private final Map<String, LitLink> linksById = new HashMap<>();

    Incumbents(Network network, Provisioner provisioner, List<AdmittedService> deployed, List<LitLink> links) {
        this.network = network;
        this.provisioner = provisioner;
        deployed.forEach(service -> services.put(service.id(), service));
        links.forEach(link -> linksById.put(link.given().name(), link));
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
    Optional<Booking> resume(Service service, Request request) {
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
    Optional<Booking> reprotect(Service service, Request request) {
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
        if (!old.from().equals(network.routerName(request.from()))) {
            Collections.reverse(directed);
        }
        List<LitLink> path = new ArrayList<>();
        int router = request.from();
        Set<Integer> passed = new HashSet<>(Set.of(router));
        for (String id : directed) {
            LitLink link = linksById.get(id);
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

    private AdmittedService old(Service service) {
        return requireNonNull(services.get(service.name()));
    }

    private static Optional<Booking> admitted(Admission admission) {
        return admission instanceof Booking connection ? Optional.of(connection) : Optional.empty();
    }
}
