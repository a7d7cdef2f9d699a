package dev.lightloom.render.router;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Igp;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Router;
import dev.lightloom.plan.Alternate;
import dev.lightloom.plan.Link;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.RouterIdentity;
import dev.lightloom.platform.Platform;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.router.RouterModel.Address;
import dev.lightloom.render.router.RouterModel.BypassBfd;
import dev.lightloom.render.router.RouterModel.Risk;
import dev.lightloom.render.router.RouterModel.Routing;
import dev.lightloom.render.template.DeviceVars;
import dev.lightloom.render.template.PlainText;
import dev.lightloom.support.Keyword;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the model of every router from an inventory and its plan. */
public final class RouterModels {
    /** The widths of ECMP that every platform takes. */
    private static final List<Integer> ECMP_WIDTHS = List.of(16, 32, 64);

    private static final int NARROWEST_BUNDLE = 16;
    private static final int BUNDLES_RESERVED_AT_ONCE = 16;
    private static final int LOOPBACK_METRIC = 1;
    private static final int MAX_DESCRIPTION = 200;
    private static final Pattern NET =
            Pattern.compile("(.+)\\.(\\p{XDigit}{4}\\.\\p{XDigit}{4}\\.\\p{XDigit}{4})\\.00");
    private static final Pattern SLOT = Pattern.compile("[0-9]+/[0-9]+(?=/)");

    private final Inventory inventory;
    private final PlannedBackbone backbone;
    private final Platforms platforms;
    private final Risks risks;
    private final AdminGroups groups;
    private final Tunnels tunnels;

    private RouterModels(Inventory inventory, Plan plan, Platforms platforms) {
        this.inventory = inventory;
        this.platforms = platforms;
        backbone = new PlannedBackbone(inventory, plan);
        risks = new Risks(inventory, plan);
        groups = new AdminGroups(backbone);
        tunnels = new Tunnels(backbone);
    }

    /** In the order of the routers' names. */
    public static List<RouterModel> of(Inventory inventory, Plan plan, Platforms platforms) {
        RouterModels models = new RouterModels(inventory, plan, platforms);
        Map<String, List<Alternate>> entries =
                plan.alternates().stream().collect(Collectors.groupingBy(Alternate::router));
        List<RouterModel> all = new ArrayList<>();
        for (Router router : inventory.routers().values()) {
            all.add(models.model(router, entries.getOrDefault(router.name(), List.of())));
        }
        return all;
    }

    private RouterModel model(Router router, List<Alternate> entries) {
        String name = router.name();
        Alternates alternates =
                new Alternates(backbone, name, router.writesProtection(backbone.protection()) ? entries : List.of());
        Platform platform = platforms.get(router.platform().name());
        Platform.Pinning pinning = platform.pinning();
        if (pinning == Platform.Pinning.GROUP) {
            groups.numberAlternates(name, alternates);
        } else if (pinning == Platform.Pinning.NEIGHBOR) {
            groups.numberExcludedParallels(name, alternates);
        }
        List<RouterInterface> bundles = new Interfaces(backbone, risks, groups)
                .of(router, alternates, new Ports(backbone, name, platform.interfaceNames()));
        RouterIdentity identity = backbone.identity(name);
        return new RouterModel(
                name,
                PlainText.description(router.description(), MAX_DESCRIPTION),
                PlainText.line(inventory.name()),
                PlainText.line(router.site()),
                router.platform().name(),
                backbone.routerId(name),
                Address.of(identity.loopback()),
                Address.ofNullable(identity.loopback6()),
                backbone.sitePrefix(name).map(Address::of).orElse(null),
                RouterModel.Manage.of(router.adoption()),
                router.adoption().loadBalancing(),
                backbone.protection() != Design.Protection.NONE,
                routing(router, platform, identity),
                bundles,
                bundleCount(bundles),
                bundleWidth(bundles),
                slots(bundles),
                backbone.linksOf(name).stream()
                        .flatMap(link -> risks.of(link).stream())
                        .distinct()
                        .sorted(Comparator.comparingLong(Risk::value))
                        .toList(),
                alternates.any(),
                bundles.stream()
                        .flatMap(bundle -> bundle.switchOff().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                pinning == Platform.Pinning.NEIGHBOR ? alternates.policies() : List.of(),
                bypassBfd(bundles),
                tunnels.at(name),
                new SegmentSettings(backbone).of(router, platform, bundles),
                DeviceVars.of(inventory, router.site(), router.vars()));
    }

    private Routing routing(Router router, Platform platform, RouterIdentity identity) {
        Igp igp = inventory.igp();
        boolean isis = igp.protocol() == Igp.Protocol.ISIS;
        Matcher net = NET.matcher(Objects.requireNonNullElse(identity.net(), ""));
        if (isis && !net.matches()) {
            throw PlannedBackbone.misfit("it has no valid NET for " + identity.name());
        }
        if (isis && igp.ipv6() && identity.loopback6() == null) {
            throw PlannedBackbone.misfit("it has no IPv6 loopback for " + identity.name());
        }
        String own = router.adoption().igpInstance();
        if (own != null && !own.matches(platform.instances().getOrDefault(igp.protocol(), ".*"))) {
            throw PlannedBackbone.misfit(router.name() + " runs " + platform.name() + ", which has no "
                    + Keyword.of(igp.protocol()) + " instance " + own + "; correct its 'igp_instance'");
        }
        String instance = Objects.requireNonNullElse(own, igp.instance());
        return new Routing(
                igp.protocol(),
                instance,
                own,
                instance.matches("[0-9]{1,9}") ? Integer.parseInt(instance) : 1,
                igp.level(),
                isis ? net.group(1) : igp.area(),
                isis ? net.group() : null,
                isis ? net.group(2) : null,
                isis && igp.ipv6(),
                ecmpWidth(identity.name()),
                LOOPBACK_METRIC,
                igp.keyChain(),
                igp.startupOverloadSeconds());
    }

    /** Room for every link to be a next hop, which holds after any failure too. */
    private int ecmpWidth(String router) {
        List<Link> links = backbone.linksOf(router);
        int widest = Collections.max(ECMP_WIDTHS);
        if (links.size() > widest) {
            for (String destination : inventory.routers().keySet()) {
                long nextHops = links.stream()
                        .filter(link -> backbone.onShortestPath(router, destination, link, router))
                        .count();
                if (nextHops > widest) {
                    throw PlannedBackbone.misfit(router + " has " + nextHops + " equal-cost next hops to " + destination
                            + ", and routers use at most " + widest);
                }
            }
        }
        return ECMP_WIDTHS.stream()
                .filter(width -> width >= links.size())
                .findFirst()
                .orElse(widest);
    }

    private static int bundleCount(List<RouterInterface> bundles) {
        int highest = bundles.stream()
                .flatMap(bundle -> Stream.ofNullable(bundle.number()))
                .reduce(0, Math::max);
        return (highest / BUNDLES_RESERVED_AT_ONCE + 1) * BUNDLES_RESERVED_AT_ONCE;
    }

    private static int bundleWidth(List<RouterInterface> bundles) {
        int most = bundles.stream().mapToInt(bundle -> bundle.members().size()).reduce(NARROWEST_BUNDLE, Math::max);
        return Integer.highestOneBit(most - 1) * 2;
    }

    private static @Nullable BypassBfd bypassBfd(List<RouterInterface> bundles) {
        return bundles.stream()
                .map(RouterInterface::bfd)
                .filter(RouterInterface.Bfd::triggersBypass)
                .map(bfd -> new BypassBfd(bfd.intervalMs(), bfd.multiplier()))
                .reduce((one, other) -> new BypassBfd(
                        Math.max(one.intervalMs(), other.intervalMs()), Math.max(one.multiplier(), other.multiplier())))
                .orElse(null);
    }

    private static List<String> slots(List<RouterInterface> bundles) {
        return bundles.stream()
                .flatMap(bundle -> Stream.ofNullable(bundle.port()))
                .flatMap(port -> port.physical().stream())
                .flatMap(
                        member -> SLOT.matcher(member.name()).results().limit(1).map(MatchResult::group))
                .distinct()
                .sorted()
                .toList();
    }
}
