package dev.lightloom.render.router;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Adoption.Part;
import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Detection;
import dev.lightloom.inventory.ListedEnd;
import dev.lightloom.inventory.ListedEnd.Reroute;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.inventory.TimerLimits;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.LinkEnd;
import dev.lightloom.render.router.RouterInterface.Neighbor;
import dev.lightloom.render.router.RouterModel.Address;
import dev.lightloom.render.router.RouterModel.Risk;
import dev.lightloom.render.template.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out the interfaces of routers. */
record Interfaces(PlannedBackbone backbone, Risks risks, AdminGroups groups) {
    List<RouterInterface> of(Router router, Alternates alternates, Ports ports) {
        List<Link> links = backbone.linksOf(router.name());
        Map<String, String> labels = Labels.of(router.name(), links);
        return links.stream()
                .map(link -> end(
                        router,
                        link,
                        requireNonNull(labels.get(link.endAt(router.name()).bundle())),
                        alternates,
                        ports))
                .toList();
    }

    private RouterInterface end(Router router, Link link, String label, Alternates alternates, Ports ports) {
        String name = router.name();
        LinkEnd near = link.endAt(name);
        LinkEnd far = link.endOpposite(name);
        ListedEnd stated = backbone.stated(name, link);
        RouterPort port = ports.beneath(link).orElse(null);
        Detection detection = detection(link);
        int mtu = backbone.mtu(link);
        int metric = link.weightFrom(name);
        boolean writesMetric = router.manages(Part.WEIGHTS) && !Objects.equals(stated.defaultWeight(), metric);
        Pin pin = alternates.pin(link).orElse(null);
        SegmentRouting.TiLfa tiLfa = new SegmentSettings(backbone).of(router, stated.configured());
        Reroute today = stated.configured().reroute();
        List<Reroute> switchOff = tiLfa == null ? switchOff(router, today, pin != null) : replacedByTiLfa(today);
        return new RouterInterface(
                near.bundle(),
                label,
                port == null ? null : port.number(),
                PlainText.line(link.id()),
                link.circuit(),
                port,
                port != null && ports.startsWith(port, link),
                stated.port().vlan(),
                Descriptions.ofInterface(backbone, name, link),
                new Neighbor(far.router(), far.bundle(), far.address().host(), backbone.routerId(far.router())),
                Address.of(near.address()),
                Address.ofNullable(near.address6()),
                metric,
                writesMetric,
                router.manages(Part.IGP) || writesMetric || pin != null || !switchOff.isEmpty(),
                mtu,
                Ports.frameMtu(mtu, stated.port().vlan() != null),
                link.capacityGbps(),
                Descriptions.outward(name, link, link.route()),
                port != null && port.bundle() ? port.physical() : List.of(),
                link.circuit()
                        ? stated.port().minimum()
                        : Objects.requireNonNullElse(
                                stated.port().minMembers(), link.lightpaths().size()),
                detection.holdOffMs(),
                new RouterInterface.Bfd(
                        detection.intervalMs(),
                        detection.multiplier(),
                        detection.ipv6IntervalMs(),
                        detection.triggersBypass()),
                risks.of(link).stream().map(Risk::name).toList(),
                pin,
                tiLfa,
                switchOff,
                formerAlternates(name, stated, pin),
                alternates.uses(link),
                groups.of(name, near.bundle()));
    }

    private List<String> formerAlternates(String router, ListedEnd stated, @Nullable Pin pin) {
        List<String> today = Objects.requireNonNullElse(stated.configured().alternates(), List.of());
        return backbone.linksOf(router).stream()
                .filter(link -> today.contains(link.id()))
                .map(link -> link.endAt(router).bundle())
                .filter(name -> pin != null && !pin.via().contains(name))
                .toList();
    }

    /** Remote LFA and TI-LFA would override the plan's alternates, and both bring plain LFA with them. */
    private List<Reroute> switchOff(Router router, @Nullable Reroute today, boolean hasAlternate) {
        List<Reroute> unwanted = new ArrayList<>();
        if (router.manages(Part.PROTECTION) && backbone.protection() == Design.Protection.LFA) {
            if (today == Reroute.TI_LFA || today == Reroute.REMOTE_LFA) {
                unwanted.add(today);
            }
            if (!hasAlternate && (today == Reroute.LFA || !unwanted.isEmpty())) {
                unwanted.add(Reroute.LFA);
            }
        }
        return unwanted;
    }

    /** Some platforms refuse TI-LFA beside LFA. */
    private static List<Reroute> replacedByTiLfa(@Nullable Reroute today) {
        if (today == Reroute.REMOTE_LFA) {
            return List.of(Reroute.REMOTE_LFA, Reroute.LFA);
        }
        return today == Reroute.LFA ? List.of(Reroute.LFA) : List.of();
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
}
