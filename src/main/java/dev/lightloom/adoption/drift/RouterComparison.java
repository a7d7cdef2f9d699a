package dev.lightloom.adoption.drift;

import dev.lightloom.adoption.RunningLinks;
import dev.lightloom.adoption.RunningNames;
import dev.lightloom.inventory.Adoption.Part;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ListedEnd;
import dev.lightloom.inventory.PortSpellings;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.plan.Plan;
import dev.lightloom.plan.RouterIdentity;
import dev.lightloom.render.router.Pin;
import dev.lightloom.render.router.RouterInterface;
import dev.lightloom.render.router.RouterModel;
import dev.lightloom.running.model.FastReroute;
import dev.lightloom.running.model.IgpAttachment;
import dev.lightloom.running.model.IgpProcess;
import dev.lightloom.running.model.RouterOs;
import dev.lightloom.running.model.RunningInterface;
import dev.lightloom.running.model.RunningPort;
import dev.lightloom.running.model.RunningRouter;
import dev.lightloom.running.network.AdjacencyEnd;
import dev.lightloom.support.Keyword;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds one running router to the model from which its config was rendered. */
final class RouterComparison {
    private static final String NONE = "none";

    private final Inventory inventory;
    private final Match match;
    private final RouterModel model;
    private final Router router;
    private final RunningRouter running;
    private final List<Difference> found = new ArrayList<>();

    private RouterComparison(Inventory inventory, Match match, RouterModel model, RunningRouter running) {
        this.inventory = inventory;
        this.match = match;
        this.model = model;
        this.running = running;
        router = inventory.router(model.name());
    }

    static List<Difference> of(Inventory inventory, Plan plan, Match match, RouterModel model) {
        return match.router(model.name())
                .map(running -> new RouterComparison(inventory, match, model, running).compare(plan))
                .orElseGet(() -> List.of(new Difference(
                        model.name(), null, Part.SYSTEM, true, "its config", "in the folder", "missing", null)));
    }

    private List<Difference> compare(Plan plan) {
        managed(
                null,
                Part.SYSTEM,
                "the host name",
                model.name().toLowerCase(Locale.ROOT),
                RunningNames.plain(running.name()).toLowerCase(Locale.ROOT));
        managed(null, Part.SYSTEM, "the router ID", model.routerId(), running.routerId());
        managed(
                null,
                Part.INTERFACES,
                "the loopback",
                model.loopback().prefix(),
                running.loopback() == null ? null : running.loopback().address());
        Optional<IgpProcess> process = model.interfaces().stream()
                .flatMap(iface -> match.end(iface.link(), model.name()).stream())
                .findFirst()
                .map(end -> running.process(end.igp()));
        if (router.manages(Part.SYSTEM) || (model.repairs() && router.manages(Part.PROTECTION))) {
            differs(
                    null,
                    router.manages(Part.SYSTEM) ? Part.SYSTEM : Part.PROTECTION,
                    "load balancing",
                    "on",
                    process.map(running::balances).orElse(running.loadBalancing()) ? "on" : "off",
                    null);
        }
        process.ifPresent(this::process);
        for (RouterInterface planned : model.interfaces()) {
            Optional<AdjacencyEnd> end = match.end(planned.link(), model.name());
            match.iface(model.name(), planned.name()).ifPresent(iface -> beneath(planned, iface));
            end.ifPresentOrElse(up -> routing(planned, up, plan), () -> down(planned));
        }
        match.unplanned().stream()
                .filter(adjacency -> adjacency.touches(running.name()))
                .forEach(adjacency -> topology(
                        adjacency.endAt(running.name()).iface().name(),
                        "the neighbour",
                        NONE,
                        adjacency.endOpposite(running.name()).router(),
                        "add the link to the inventory, or take it out of service"));
        return found;
    }

    private void process(IgpProcess process) {
        if (model.igp().net() != null) {
            managed(null, Part.IGP, "the NET", model.igp().net(), String.join(", ", process.nets()));
        }
        if (model.igp().overloadSeconds() != null) {
            managed(
                    null,
                    Part.IGP,
                    "the overload on start-up",
                    model.igp().overloadSeconds(),
                    process.startupOverloadSeconds());
        }
        if (model.segments() != null) {
            found.addAll(new SegmentComparison(inventory, model, model.segments()).of(running, process));
        }
        if (process.overloaded()) {
            differs(null, Part.IGP, "the overload bit", "clear", "set", "clear the overload bit");
        }
    }

    private void down(RouterInterface planned) {
        if (match.router(planned.neighbor().name()).isEmpty()) {
            return;
        }
        Optional<RunningInterface> iface = match.iface(model.name(), planned.name())
                .filter(each -> !each.igp().isEmpty());
        if (iface.isEmpty()) {
            topology(
                    planned.name(),
                    "the interface",
                    "in the IGP",
                    "outside it",
                    router.manages(Part.IGP) ? null : "put " + planned.name() + " back into the IGP");
        } else if (iface.get().shutdown()) {
            topology(planned.name(), "the interface", "up", "down", "enable " + planned.name() + " and its ports");
        } else if (iface.get().igp().stream().allMatch(IgpAttachment::passive)) {
            topology(planned.name(), "the interface", "active", "passive", "remove 'passive' from " + planned.name());
        } else if (iface.get().igp().stream().anyMatch(IgpAttachment::costedOut)) {
            topology(
                    planned.name(),
                    "the weight",
                    String.valueOf(planned.metric()),
                    "the maximum",
                    "set the metric of " + planned.name() + " to " + planned.metric());
        } else {
            topology(planned.name(), "the neighbour", planned.neighbor().name(), NONE, null);
        }
    }

    private void beneath(RouterInterface planned, RunningInterface iface) {
        String name = planned.name();
        if (router.manages(Part.INTERFACES) && iface.address() != null) {
            differs(
                    name,
                    Part.INTERFACES,
                    "the address",
                    planned.address().prefix(),
                    iface.address(),
                    "remove " + iface.address() + " from " + name + ", if the new address does not replace it");
        }
        RunningPort port = iface.port();
        // FRR's own config does not tell what lies beneath an interface.
        if (port != null && (!port.members().isEmpty() || running.platform() != RouterOs.FRR)) {
            managed(name, Part.INTERFACES, "the MTU", planned.mtu(), iface.mtu());
            managed(name, Part.INTERFACES, "the VLAN", planned.vlan(), iface.vlan());
            members(planned, port);
        }
        if (router.manages(Part.SRLGS) && router.platform().has(RouterPlatform.Trait.SRLG)) {
            Set<Long> wanted = model.srlgs().stream()
                    .filter(risk -> planned.srlgs().contains(risk.name()))
                    .map(RouterModel.Risk::value)
                    .collect(Collectors.toCollection(TreeSet::new));
            Set<Long> values = iface.srlgs().stream()
                    .flatMap(group -> Stream.ofNullable(group.value()))
                    .collect(Collectors.toCollection(TreeSet::new));
            differs(
                    name,
                    Part.SRLGS,
                    "the list of SRLGs",
                    words(wanted),
                    words(values),
                    wanted.containsAll(values) ? null : "take " + name + " out of the other SRLGs");
        }
    }

    private void members(RouterInterface planned, RunningPort port) {
        PortSpellings spellings = router.platform().spellings();
        Set<String> wanted = planned.members().stream()
                .map(member -> spellings.canonical(member.name()))
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> members = port.members().stream()
                .map(member -> spellings.canonical(member.name()))
                .collect(Collectors.toCollection(TreeSet::new));
        if (!wanted.isEmpty()) {
            differs(
                    planned.name(),
                    Part.INTERFACES,
                    "the list of enabled members",
                    words(wanted),
                    words(members),
                    wanted.containsAll(members) ? null : "take the other ports out of " + port.name());
            differs(
                    planned.name(),
                    Part.INTERFACES,
                    "the minimum of members",
                    planned.minimumLinks(),
                    port.minimumMembers(),
                    null);
        }
    }

    private void routing(RouterInterface planned, AdjacencyEnd end, Plan plan) {
        String name = planned.name();
        differs(name, Part.WEIGHTS, "the weight", planned.metric(), RunningLinks.weight(end), null);
        IgpAttachment.BfdTimers bfd = end.igp().bfd();
        managed(
                name,
                Part.IGP,
                "BFD",
                planned.bfd().multiplier() + " x " + planned.bfd().intervalMs() + " ms",
                bfd == null ? "off" : bfd.multiplier() + " x " + bfd.intervalMs() + " ms");
        managed(
                name,
                Part.IGP,
                "the network type",
                "point-to-point",
                end.igp().pointToPoint() ? "point-to-point" : "broadcast");
        if (model.igp().keyChain() != null) {
            managed(
                    name,
                    Part.IGP,
                    "the key chain",
                    model.igp().keyChain(),
                    end.igp().keyChain());
        }
        if (model.segments() != null) {
            found.addAll(new SegmentComparison(inventory, model, model.segments())
                    .of(planned, match.links().configured(end)));
        } else if (router.writesProtection(inventory.design().promise().protection())) {
            protection(planned, end, plan);
        }
    }

    private void protection(RouterInterface planned, AdjacencyEnd end, Plan plan) {
        ListedEnd.Configured today = match.links().configured(end);
        if (today.reroute() == ListedEnd.Reroute.TI_LFA || today.reroute() == ListedEnd.Reroute.REMOTE_LFA) {
            differs(
                    planned.name(),
                    Part.PROTECTION,
                    "the fast reroute",
                    planned.alternates() == null ? NONE : "lfa",
                    Keyword.of(today.reroute()),
                    model.repairs() ? null : "turn it off on " + planned.name());
            return;
        }
        if (planned.alternates() != null && today.avoids().contains(ListedEnd.Avoid.NODE_ONLY)) {
            differs(planned.name(), Part.PROTECTION, "node protection", "off", "required", null);
        }
        List<String> general =
                planned.alternates() == null ? List.of() : planned.alternates().via();
        alternates(planned, end, null, general);
        for (RouterIdentity destination : plan.routers()) {
            List<String> own = model.backupPolicies().stream()
                    .filter(policy ->
                            policy.destination().equals(destination.loopback().toString()))
                    .flatMap(policy -> policy.pins().stream())
                    .filter(pin -> pin.primary().equals(planned.name()))
                    .findFirst()
                    .map(Pin::via)
                    .orElse(general);
            if (!own.equals(general) || today.alternatesTo().containsKey(destination.name())) {
                match.router(destination.name()).ifPresent(known -> alternates(planned, end, known.name(), own));
            }
        }
    }

    /** Only links that are up count, since one that is down has been reported. */
    private void alternates(RouterInterface planned, AdjacencyEnd end, @Nullable String destination, List<String> via) {
        Set<String> wanted = model.interfaces().stream()
                .filter(other -> via.contains(other.name()))
                .flatMap(other -> match.end(other.link(), model.name()).stream())
                .map(other -> other.iface().name())
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> allowed = new TreeSet<>(match.network().alternates(end, destination));
        boolean barred = end.igp().fastReroute() instanceof FastReroute.Lfa && !allowed.containsAll(wanted);
        differs(
                planned.name(),
                Part.PROTECTION,
                "the list of alternates" + (destination == null ? "" : " to " + destination),
                words(wanted),
                words(allowed),
                barred
                        ? "remove any other line that bars " + words(wanted) + " as an alternate of " + planned.name()
                        : null);
    }

    private void topology(String iface, String what, String planned, String actual, @Nullable String byHand) {
        boolean managed = router.manages(Part.IGP) || router.manages(Part.WEIGHTS) || router.manages(Part.INTERFACES);
        found.add(new Difference(model.name(), iface, Part.IGP, managed, what, planned, actual, byHand));
    }

    private <T> void managed(@Nullable String iface, Part part, String what, @Nullable T planned, @Nullable T actual) {
        if (router.manages(part)) {
            differs(iface, part, what, planned, actual, null);
        }
    }

    private <T> void differs(
            @Nullable String iface,
            Part part,
            String what,
            @Nullable T planned,
            @Nullable T actual,
            @Nullable String byHand) {
        String wanted = Objects.toString(planned, NONE);
        String has = Objects.toString(actual, NONE);
        if (!wanted.equals(has)) {
            found.add(new Difference(model.name(), iface, part, router.manages(part), what, wanted, has, byHand));
        }
    }

    private static String words(Set<?> items) {
        return items.isEmpty() ? NONE : items.stream().map(String::valueOf).collect(Collectors.joining(", ", "[", "]"));
    }
}
