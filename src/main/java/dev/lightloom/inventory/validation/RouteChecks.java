package dev.lightloom.inventory.validation;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.Fiber;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.diagnostic.Code;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether stated routes are paths, and are as diverse as their links demand. */
record RouteChecks(Subject subject) {
    void run() {
        for (ListedLink link : subject.inventory().links().values()) {
            List<String> sites = subject.routers(link.ends().both()).stream()
                    .map(Router::site)
                    .toList();
            if (sites.size() == 2 && sites.get(0).equals(sites.get(1))) {
                checkInsideSite(link, sites.get(0));
            } else if (sites.size() == 2) {
                checkRoute(link, "route", link.route(), new Ends(sites.get(0), sites.get(1)));
                checkRoute(link, "protection_route", link.protectionRoute(), new Ends(sites.get(0), sites.get(1)));
                checkProtection(link);
            }
            link.diverseFrom().stream()
                    .map(name -> subject.inventory().links().get(name))
                    .filter(Objects::nonNull)
                    .forEach(partner -> checkDiverse(link, partner));
        }
    }

    private void checkInsideSite(ListedLink link, String site) {
        if (!link.route().isEmpty()
                || link.opticallyProtected()
                || !link.frequenciesThz().isEmpty()) {
            subject.place(link)
                    .report(
                            Code.BAD_ROUTE,
                            "link " + quote(link.name()) + " stays inside site " + quote(site)
                                    + ", so it crosses no fiber",
                            "remove its route, protection and frequencies");
        }
    }

    private void checkRoute(ListedLink link, String key, List<String> route, Ends sites) {
        List<Fiber> fibers = subject.fibers(route);
        if (route.isEmpty() || fibers.size() < route.size()) {
            return;
        }
        Place place = subject.place(link).child(key);
        flaw(fibers, sites)
                .ifPresent(flaw -> place.child(flaw.fiber())
                        .report(
                                Code.BAD_ROUTE,
                                "the " + key + " of link " + quote(link.name()) + " " + flaw.what(),
                                flaw(fibers, sites.reversed()).isEmpty()
                                        ? "reverse it: a route runs from the link's first end to its second"
                                        : "list the fibers in order from " + quote(sites.first()) + " to "
                                                + quote(sites.second())));
    }

    private record Flaw(String fiber, String what) {}

    private static Optional<Flaw> flaw(List<Fiber> route, Ends sites) {
        String here = sites.first();
        Set<String> visited = new HashSet<>(List.of(here));
        for (Fiber fiber : route) {
            if (!fiber.ends().contains(here)) {
                return Optional.of(new Flaw(
                        fiber.name(),
                        "breaks at site " + quote(here) + ": fiber " + quote(fiber.name()) + " joins "
                                + quote(fiber.ends().first()) + " and "
                                + quote(fiber.ends().second())));
            }
            here = fiber.ends().opposite(here);
            if (!visited.add(here)) {
                return Optional.of(new Flaw(fiber.name(), "comes back to site " + quote(here)));
            }
        }
        return here.equals(sites.second())
                ? Optional.empty()
                : Optional.of(new Flaw(
                        route.get(route.size() - 1).name(),
                        "ends at site " + quote(here) + ", not at " + quote(sites.second())));
    }

    private void checkProtection(ListedLink link) {
        Place place = subject.place(link).child("protection_route");
        String both = "both routes of link " + quote(link.name()) + " cross ";
        sharedFiber(link.route(), link.protectionRoute())
                .ifPresentOrElse(
                        fiber -> place.child(fiber)
                                .report(
                                        Code.NOT_DIVERSE,
                                        both + "fiber " + quote(fiber),
                                        "route the 1+1 copy over other fibers"),
                        () -> sharedGroup(link.route(), link.protectionRoute())
                                .ifPresent(
                                        group -> place.report(
                                                Code.NOT_DIVERSE,
                                                both + "SRLG " + quote(group),
                                                "route the 1+1 copy outside that group, or write 'protected: true' in its place to have it planned")));
    }

    private void checkDiverse(ListedLink link, ListedLink partner) {
        Place place = subject.place(link).child("diverse_from").child(partner.name());
        if (link.name().equals(partner.name())) {
            place.report(
                    Code.NOT_DIVERSE,
                    "link " + quote(link.name()) + " cannot be diverse from itself",
                    "name its partner");
        } else if (link.name().compareTo(partner.name()) < 0) {
            sharedFiber(link.route(), partner.route())
                    .map(fiber -> "fiber " + quote(fiber))
                    .or(() -> sharedGroup(link.route(), partner.route()).map(group -> "SRLG " + quote(group)))
                    .ifPresent(risk -> place.report(
                            Code.NOT_DIVERSE,
                            "links " + quote(link.name()) + " and " + quote(partner.name())
                                    + " must be diverse, but both cross " + risk,
                            "change one route, or remove it to have it planned"));
        }
    }

    private static Optional<String> sharedFiber(List<String> first, List<String> second) {
        return first.stream().filter(new HashSet<>(second)::contains).findFirst();
    }

    private Optional<String> sharedGroup(List<String> first, List<String> second) {
        return groups(first)
                .filter(groups(second).collect(Collectors.toSet())::contains)
                .findFirst();
    }

    private Stream<String> groups(List<String> route) {
        return subject.fibers(route).stream().flatMap(fiber -> fiber.srlgs().stream());
    }
}
