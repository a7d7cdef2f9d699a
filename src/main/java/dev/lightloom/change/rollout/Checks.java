package dev.lightloom.change.rollout;

import static java.util.Objects.requireNonNull;

import dev.lightloom.change.rollout.Procedure.Check;
import dev.lightloom.change.rollout.Procedure.Check.Kind;
import dev.lightloom.inventory.Igp;
import dev.lightloom.platform.Platforms;
import dev.lightloom.render.router.Pin;
import dev.lightloom.render.router.RouterInterface;
import dev.lightloom.render.router.RouterModel;
import dev.lightloom.render.router.RouterPort;
import dev.lightloom.render.router.TrafficEngineering;
import dev.lightloom.support.Figures;
import dev.lightloom.support.Keyword;
import dev.lightloom.verify.replay.Backups;
import dev.lightloom.verify.replay.Basis;
import dev.lightloom.verify.replay.Hop;
import dev.lightloom.verify.replay.IpTopology;
import dev.lightloom.verify.replay.Replay;
import dev.lightloom.verify.replay.SegmentList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out what routers must show once they have gone from one stage to another, in either direction. */
public final class Checks {
    private final Stage stage;
    private final Map<String, RouterModel> before;
    private final Map<String, RouterModel> after;
    private final Platforms platforms;
    private final IpTopology topology;
    private final List<Check> checks = new ArrayList<>();
    private @Nullable Replay replay;

    private Checks(Map<String, RouterModel> before, Map<String, RouterModel> after, Stage stage, Platforms platforms) {
        this.before = before;
        this.after = after;
        this.stage = stage;
        this.platforms = platforms;
        topology = new IpTopology(stage.inventory(), stage.plan());
    }

    /**
     * From the lowest layer up, so that the first check that fails is the nearest to the cause.
     *
     * @param stage that of {@code after}
     */
    public static List<Check> between(
            Map<String, RouterModel> before, Map<String, RouterModel> after, Stage stage, Platforms platforms) {
        Checks all = new Checks(before, after, stage, platforms);
        after.values().forEach(all::check);
        return all.checks.stream()
                .distinct()
                .sorted(Comparator.comparing(Check::kind).thenComparing(Check::device))
                .toList();
    }

    private void check(RouterModel router) {
        Optional<RouterModel> old = Optional.ofNullable(before.get(router.name()));
        List<RouterInterface> earlier = old.map(RouterModel::interfaces).orElse(List.of());
        boolean restarts = old.filter(it -> it.igp().equals(router.igp())).isEmpty();
        for (RouterInterface now : router.interfaces()) {
            Optional<RouterInterface> was =
                    earlier.stream().filter(it -> it.name().equals(now.name())).findFirst();
            Predicate<Function<RouterInterface, ?>> changed =
                    part -> was.filter(it -> Objects.equals(part.apply(it), part.apply(now)))
                            .isEmpty();
            boolean resized = changed.test(it -> it.members().size()) || changed.test(RouterInterface::minimumLinks);
            if (resized) {
                members(router, now);
            }
            if (resized || restarts || changed.test(RouterInterface::mtu)) {
                add(
                        Kind.ADJACENCY,
                        router,
                        now,
                        "Up",
                        now.name() + " has a full adjacency with "
                                + now.neighbor().name());
            }
            if (changed.test(RouterInterface::metric)) {
                add(
                        Kind.WEIGHT,
                        router,
                        now,
                        Integer.toString(now.metric()),
                        now.name() + " has the metric " + now.metric());
            }
            if (changed.test(RouterInterface::metric)
                    || changed.test(it -> it.alternates() == null
                            ? List.of()
                            : it.alternates().via())) {
                alternate(router, now);
            }
            if (now.tiLfa() != null
                    && (changed.test(RouterInterface::metric) || changed.test(RouterInterface::tiLfa))) {
                repair(router, now);
            }
        }
        earlier.stream()
                .filter(gone ->
                        router.interfaces().stream().noneMatch(now -> now.name().equals(gone.name())))
                .forEach(gone -> add(Kind.ADJACENCY, router, gone, "", gone.name() + " has no adjacency"));
        if (!router.interfaces().isEmpty()
                && old.filter(it -> it.loopback().equals(router.loopback())).isEmpty()) {
            String prefix = router.loopback().prefix();
            add(
                    Kind.ROUTE,
                    requireNonNull(
                            after.get(router.interfaces().get(0).neighbor().name())),
                    Map.of("prefix", prefix),
                    prefix,
                    Keyword.of(router.igp().protocol()),
                    "the IGP has a route to " + prefix + ", the loopback of " + router.name());
        }
        Optional.ofNullable(router.te())
                .ifPresent(te -> tunnels(
                        router,
                        te,
                        old.map(RouterModel::te).orElse(new TrafficEngineering(false, List.of(), List.of()))));
    }

    private void members(RouterModel router, RouterInterface now) {
        RouterPort port = now.port();
        if (port != null && port.bundle()) {
            int count = now.members().size();
            add(
                    Kind.MEMBERS,
                    router,
                    Map.of("port", port.name(), "number", Objects.toString(port.number(), port.name())),
                    port.name(),
                    Integer.toString(count),
                    port.name() + " has " + Figures.count(count, "member") + " up: "
                            + now.members().stream()
                                    .map(RouterInterface.Member::name)
                                    .collect(Collectors.joining(", ")));
        }
    }

    /** An alternate serves the destinations for which it is loop-free (RFC 5286). */
    private void alternate(RouterModel router, RouterInterface now) {
        Pin pin = now.alternates();
        if (pin == null || !stage.pinsAlternates(router.name())) {
            return;
        }
        int self = topology.number(router.name());
        backup(router, now, "backup", (primary, target) -> {
            int to = topology.number(target.name());
            boolean ownPolicy = router.backupPolicies().stream()
                    .anyMatch(policy ->
                            policy.destination().equals(target.loopback().prefix()));
            return topology.hopsFrom(self).stream()
                    .filter(hop -> !ownPolicy && pin.via().contains(interfaceOf(hop)))
                    .filter(hop -> topology.distance(hop.to(), to)
                            < topology.distance(hop.to(), self) + topology.distance(self, to))
                    .toList();
        });
    }

    /** The first hops of all repairs that the verifier allows. One that may be missing would fail the check on a sound router. */
    private void repair(RouterModel router, RouterInterface now) {
        backup(router, now, "ti_lfa_backup", (primary, target) -> {
            Backups backups = replay().backups(primary, target.name());
            return backups.gaps().isEmpty()
                    ? backups.lists().stream()
                            .map(SegmentList::first)
                            .distinct()
                            .toList()
                    : List.of();
        });
    }

    private Replay replay() {
        if (replay == null) {
            replay = new Replay(stage.inventory(), stage.plan(), topology, Basis.PLANNED);
        }
        return replay;
    }

    /** Names one destination that the router reaches by this link alone, and for which it has a backup. */
    private void backup(
            RouterModel router, RouterInterface now, String key, BiFunction<Hop, RouterModel, List<Hop>> backups) {
        int self = topology.number(router.name());
        for (RouterModel target : after.values()) {
            int to = topology.number(target.name());
            List<Hop> primaries = topology.hopsFrom(self).stream()
                    .filter(hop -> hop.weight() + topology.distance(hop.to(), to) == topology.distance(self, to))
                    .toList();
            List<Hop> hops =
                    primaries.size() == 1 && interfaceOf(primaries.get(0)).equals(now.name())
                            ? backups.apply(primaries.get(0), target)
                            : List.of();
            if (!hops.isEmpty()) {
                String prefix = target.loopback().prefix();
                checks.add(new Check(
                        Kind.BACKUP,
                        router.name(),
                        command(router, key, Map.of("prefix", prefix)),
                        prefix,
                        hops.stream().map(this::interfaceOf).collect(Collectors.joining(" or ")),
                        prefix + " goes over " + now.name() + ", with a backup over "
                                + hops.stream().map(this::withNextHop).collect(Collectors.joining(" or "))));
                return;
            }
        }
    }

    private String interfaceOf(Hop hop) {
        return topology.link(hop).endAt(topology.name(hop.from())).bundle();
    }

    /** SR OS shows a backup's address, and not the name of its interface. */
    private String withNextHop(Hop hop) {
        return interfaceOf(hop) + " ("
                + topology.link(hop).endAt(topology.name(hop.to())).address().host() + ")";
    }

    private void tunnels(RouterModel router, TrafficEngineering now, TrafficEngineering old) {
        now.tunnels().stream()
                .filter(tunnel -> !old.tunnels().contains(tunnel))
                .forEach(tunnel -> add(
                        Kind.TUNNEL,
                        router,
                        Map.of("name", tunnel.name(), "number", Integer.toString(tunnel.number())),
                        tunnel.name(),
                        "Up",
                        tunnel.name() + " is up over "
                                + String.join(", ", tunnel.path().hops()) + " with " + tunnel.bandwidthMbps()
                                + " Mb/s reserved"));
        now.bypasses().stream()
                .filter(bypass -> !old.bypasses().contains(bypass))
                .forEach(bypass -> add(
                        Kind.BYPASS,
                        router,
                        Map.of("name", bypass.name(), "number", Integer.toString(bypass.number())),
                        bypass.name(),
                        "Up",
                        bypass.name() + " is up over "
                                + String.join(", ", bypass.path().hops())));
    }

    private void add(Kind kind, RouterModel router, RouterInterface at, String value, String expect) {
        boolean ospf = router.igp().protocol() == Igp.Protocol.OSPF;
        add(
                kind,
                router,
                Map.of("interface", at.name()),
                at.name(),
                ospf && value.equals("Up") ? "Full" : value,
                expect);
    }

    private void add(
            Kind kind, RouterModel router, Map<String, String> blanks, String subject, String value, String expect) {
        checks.add(new Check(kind, router.name(), command(router, Keyword.of(kind), blanks), subject, value, expect));
    }

    private @Nullable String command(RouterModel router, String key, Map<String, String> blanks) {
        return new RunbookCommands(router, platforms).find(key, blanks).orElse(null);
    }
}
