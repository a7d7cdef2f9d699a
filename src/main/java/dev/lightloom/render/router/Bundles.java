package dev.lightloom.render.router;

import dev.lightloom.inventory.Detection;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.inventory.TimerLimits;
import dev.lightloom.plan.Lightpath;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.LinkEnd;
import dev.lightloom.render.router.RouterInterface.Member;
import dev.lightloom.render.router.RouterInterface.Neighbor;
import dev.lightloom.render.router.RouterModel.Address;
import dev.lightloom.render.router.RouterModel.Risk;
import dev.lightloom.render.template.PlainText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out the bundle interfaces of routers. */
record Bundles(PlannedBackbone backbone, Risks risks, AdminGroups groups) {
    private static final int ETHERNET_HEADER = 14;
    private static final int MAX_DESCRIPTION = 240;
    private static final Pattern CONNECTOR_PORT = Pattern.compile("(.*/c[0-9]+)/1");

    List<RouterInterface> of(String router, Alternates alternates) {
        List<String> ports = backbone.linksOf(router).stream()
                .flatMap(link -> link.lightpaths().stream().map(lightpath -> port(link, lightpath, link.side(router))))
                .toList();
        requireDistinct(router, ports);
        return backbone.linksOf(router).stream()
                .map(link -> bundle(router, link, alternates, ports))
                .toList();
    }

    private RouterInterface bundle(String router, Link link, Alternates alternates, List<String> ports) {
        LinkEnd near = link.endAt(router);
        LinkEnd far = link.endOpposite(router);
        Detection detection = detection(link);
        int mtu = backbone.inventory()
                .igp()
                .mtu(backbone.inventory().design().promise().protection());
        return new RouterInterface(
                near.bundle(),
                backbone.bundleNumber(router, link),
                PlainText.line(link.id()),
                description(router, link),
                new Neighbor(far.router(), far.bundle(), far.address().host(), backbone.routerId(far.router())),
                Address.of(near.address()),
                Address.ofNullable(near.address6()),
                link.weight(),
                mtu,
                mtu + ETHERNET_HEADER,
                link.capacityGbps(),
                outward(router, link, link.route()),
                link.lightpaths().stream()
                        .map(lightpath -> member(router, link, lightpath, ports))
                        .toList(),
                link.lightpaths().size(),
                detection.holdOffMs(),
                new RouterInterface.Bfd(
                        detection.intervalMs(),
                        detection.multiplier(),
                        detection.ipv6IntervalMs(),
                        detection.triggersBypass()),
                risks.of(link).stream().map(Risk::name).toList(),
                alternates.pin(link).orElse(null),
                alternates.uses(link),
                groups.of(router, near.bundle()));
    }

    private Detection detection(Link link) {
        RouterPlatform first = backbone.platform(link.first().router());
        RouterPlatform second = backbone.platform(link.second().router());
        TimerLimits limits = first.timers().and(second.timers());
        String ends = link.id() + " joins " + first.name() + " and " + second.name();
        if (!limits.isSatisfiable()) {
            throw PlannedBackbone.misfit(ends + ", whose descriptors allow no BFD timers in common");
        }
        Detection detection = Detection.of(backbone.inventory(), limits, link.opticallyProtected());
        if (!detection.outlastsHoldOff()) {
            throw PlannedBackbone.misfit(ends + ", whose descriptors allow no BFD timers that outlast its hold-off of "
                    + detection.holdOffMs() + " ms");
        }
        return detection;
    }

    /** A plan may come from anywhere, and a router would move a port that is named twice to the later bundle. */
    private void requireDistinct(String router, List<String> ports) {
        Map<String, String> spelt = new HashMap<>();
        for (String port : ports) {
            String earlier =
                    spelt.putIfAbsent(backbone.platform(router).spellings().canonical(port), port);
            if (earlier != null) {
                throw PlannedBackbone.misfit(
                        earlier + " and " + port + " are one port of " + router + ", which is used twice");
            }
        }
    }

    private String description(String router, Link link) {
        LinkEnd far = link.endOpposite(router);
        List<String> parts = new ArrayList<>(List.of("to " + far.router() + " " + far.bundle(), "link " + link.id()));
        parts.add(
                link.route().isEmpty() ? "in site" : "fibers " + String.join(" ", outward(router, link, link.route())));
        if (link.opticallyProtected()) {
            parts.add("1+1 over " + String.join(" ", outward(router, link, link.protectionRoute())));
        }
        Optional.ofNullable(backbone.inventory().links().get(link.id()))
                .map(listed -> PlainText.description(listed.description(), MAX_DESCRIPTION))
                .filter(text -> !text.isEmpty())
                .ifPresent(parts::add);
        return PlainText.description(String.join(", ", parts), MAX_DESCRIPTION);
    }

    private Member member(String router, Link link, Lightpath lightpath, List<String> ports) {
        if (!backbone.inventory().transceivers().containsKey(lightpath.transceiver())) {
            throw PlannedBackbone.misfit("the inventory has no transceiver " + lightpath.transceiver());
        }
        String port = port(link, lightpath, link.side(router));
        String description =
                "to " + link.endOpposite(router).router() + " " + port(link, lightpath, 1 - link.side(router))
                        + ", member of " + link.endAt(router).bundle();
        return new Member(
                port,
                PlainText.description(description, MAX_DESCRIPTION),
                backbone.inventory().transceiver(lightpath.transceiver()).rateGbps(),
                connector(port, ports));
    }

    /** A cage that is broken out into several ports is the operator's to set up. */
    private static @Nullable String connector(String port, List<String> ports) {
        Matcher cage = CONNECTOR_PORT.matcher(port);
        return cage.matches()
                        && ports.stream()
                                        .filter(other -> other.startsWith(cage.group(1) + "/"))
                                        .count()
                                == 1
                ? cage.group(1)
                : null;
    }

    private static String port(Link link, Lightpath lightpath, int side) {
        if (lightpath.ports().size() != 2 || !lightpath.ports().get(side).matches("[\\w/:.-]+")) {
            throw PlannedBackbone.misfit("a lightpath of " + link.id() + " does not name its two router ports");
        }
        return lightpath.ports().get(side);
    }

    private static List<String> outward(String router, Link link, List<String> route) {
        List<String> fibers = new ArrayList<>(route);
        if (link.side(router) == 1) {
            Collections.reverse(fibers);
        }
        return fibers;
    }
}
