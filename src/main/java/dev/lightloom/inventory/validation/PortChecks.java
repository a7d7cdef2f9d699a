package dev.lightloom.inventory.validation;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.ListedLink;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Whether stated ports and bundles exist on their routers, and are used once. */
final class PortChecks {
    private record Interface(String router, String name) {
        static Interface of(Router router, String name) {
            return new Interface(router.name(), router.platform().spellings().canonical(name));
        }
    }

    private record Listing(String spelling, String transceiver) {}

    private final Subject subject;
    private final Map<Interface, Place> used = new HashMap<>();
    private final Map<Interface, Listing> listings = new HashMap<>();

    PortChecks(Subject subject) {
        this.subject = subject;
    }

    void run() {
        subject.inventory().routers().values().forEach(this::checkListedPorts);
        for (ListedLink link : subject.inventory().links().values()) {
            Place place = subject.place(link);
            link.bundles()
                    .forEach((name, bundle) -> end(link, name, place.child("bundles"))
                            .ifPresent(router -> checkBundle(
                                    router, bundle, place.child("bundles").child(name))));
            link.ports()
                    .forEach((name, ports) -> end(link, name, place.child("ports"))
                            .ifPresent(router -> IntStream.range(0, ports.size())
                                    .forEach(index -> checkMember(
                                            link,
                                            router,
                                            ports.get(index),
                                            place.child("ports").child(name).item(index)))));
        }
    }

    private void checkListedPorts(Router router) {
        router.ports()
                .forEach((type, ports) -> ports.forEach(port -> {
                    Place place =
                            subject.place(router).child("ports").child(type).child(port);
                    checkSyntax(router, port, place);
                    Listing other = listings.putIfAbsent(Interface.of(router, port), new Listing(port, type));
                    if (other != null && !other.spelling().equals(port)) {
                        place.report(
                                Code.PORT_CLASH,
                                quote(other.spelling()) + " and " + quote(port) + " are one port of "
                                        + quote(router.name()),
                                "list it once");
                    } else if (other != null) {
                        place.report(
                                Code.PORT_CLASH,
                                "port " + quote(port) + " of " + quote(router.name()) + " is listed for both "
                                        + quote(other.transceiver()) + " and " + quote(type),
                                "list each port under one transceiver");
                    }
                }));
    }

    private Optional<Router> end(ListedLink link, String name, Place section) {
        if (!link.ends().contains(name)) {
            section.child(name)
                    .key()
                    .report(
                            Code.CONFLICT,
                            "router " + quote(name) + " is not an end of link " + quote(link.name()),
                            "use one of: " + Wording.list(link.ends().both()));
            return Optional.empty();
        }
        return Optional.ofNullable(subject.inventory().routers().get(name));
    }

    private void checkBundle(Router router, String bundle, Place place) {
        RouterPlatform.Bundles bundles = router.platform().bundles();
        if (bundles.number(bundle).isEmpty()) {
            place.report(
                    Code.BAD_PORT,
                    router.platform().name() + " has no bundle " + quote(bundle),
                    "use " + bundles.name(bundles.first()) + " to " + bundles.name(bundles.last()));
        }
        use(router, bundle, place);
    }

    private void checkMember(ListedLink link, Router router, String port, Place place) {
        Listing listing = listings.get(Interface.of(router, port));
        if (router.ports().isEmpty()) {
            checkSyntax(router, port, place);
        } else if (listing == null) {
            place.report(
                    Code.BAD_PORT,
                    quote(port) + " is not among the 'ports' of router " + quote(router.name()),
                    "add it there, or use one of: "
                            + Wording.list(router.ports().values().stream()
                                    .flatMap(List::stream)
                                    .toList()));
        } else if (link.transceiver() != null && !listing.transceiver().equals(link.transceiver())) {
            place.report(
                    Code.BAD_PORT,
                    "port " + quote(port) + " of " + quote(router.name()) + " is for " + quote(listing.transceiver())
                            + ", but the link uses " + quote(link.transceiver()),
                    "use a port of the link's transceiver");
        }
        use(router, port, place);
    }

    private static void checkSyntax(Router router, String port, Place place) {
        RouterPlatform platform = router.platform();
        if (!port.matches(platform.portPattern())) {
            place.report(
                    Code.BAD_PORT,
                    quote(port) + " is not a port name on " + platform.name(),
                    "write it like " + platform.portName(100, platform.firstPort()));
        }
    }

    private void use(Router router, String name, Place place) {
        Place earlier = used.putIfAbsent(Interface.of(router, name), place);
        if (earlier != null) {
            place.report(
                    Code.PORT_CLASH,
                    quote(name) + " of " + quote(router.name()) + " is already used at " + earlier,
                    "give each link its own");
        }
    }
}
