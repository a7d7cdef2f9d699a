package dev.lightloom.planner.services;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ProvisioningSettings;
import dev.lightloom.inventory.Service;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.allocation.Allocator;
import dev.lightloom.planner.draft.Draft;
import dev.lightloom.planner.draft.DraftLink;
import dev.lightloom.planner.draft.Shortage;
import dev.lightloom.planner.draft.ShortageException;
import dev.lightloom.planner.routing.Network;
import dev.lightloom.planner.services.engine.Plant;
import dev.lightloom.planner.services.engine.Refusal;
import dev.lightloom.planner.services.engine.Rules;
import dev.lightloom.support.Figures;
import dev.lightloom.support.FindingException;
import dev.lightloom.support.Keyword;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The planner's stage for services. They get capacity on top of the most that the demands ever put on each link. */
public final class ServicePlanner {
    private static final int MOST_SHOWN = 8;
    private static final int MOST_PASSES = 4;

    private final Inventory inventory;
    private final Plant plant;
    private final ServiceLinks serviceLinks;
    private final Draft demands;
    private final Draft deployed;
    private final @Nullable Plan previous;
    private final Optional<String> ban;

    private ServicePlanner(Network network, Draft demands, Draft deployed, @Nullable Plan previous) {
        this.demands = demands;
        this.deployed = deployed;
        this.previous = previous;
        inventory = network.inventory();
        plant = new Plant(network);
        serviceLinks = new ServiceLinks(inventory);
        ban = serviceLinks.ban(demands.links());
    }

    /** A deployed design as the earlier stages should see it: without services and the links that were lit for them. */
    public static Draft withoutServices(Inventory inventory, Draft deployed) {
        ServiceLinks serviceLinks = new ServiceLinks(inventory);
        return deployed.withServices(List.of())
                .withLinks(deployed.links().stream()
                        .filter(link -> !serviceLinks.includes(link))
                        .toList());
    }

    /**
     * The demands' draft with the services, and with the links that they enlarge or add.
     *
     * @param deployed the whole design whose services stay where they are, or null to route them all afresh
     * @param previous the plan that allocation will start from
     * @throws FindingException if a service is refused
     */
    public static Draft admit(Network network, Draft demands, @Nullable Draft deployed, @Nullable Plan previous) {
        return network.inventory().services().isEmpty()
                ? demands
                : new ServicePlanner(network, demands, Objects.requireNonNullElse(deployed, Draft.EMPTY), previous)
                        .run();
    }

    /** Where the rendered plan departs from the policy, or relies on more than the devices do by themselves. */
    public static List<String> caveats(Inventory inventory) {
        ProvisioningSettings settings = inventory.provisioning();
        List<Double> grades = inventory.services().values().stream()
                .map(Service::grade)
                .filter(grade -> grade > 0)
                .toList();
        List<String> caveats = new ArrayList<>();
        if (!grades.isEmpty() && Rules.protectsLightpaths(settings.policy())) {
            caveats.add(
                    "a shared optical backup needs a controller, so policy " + Keyword.of(settings.policy()) + " uses "
                            + (inventory.design().opticalProtection() == Design.OpticalProtection.ALLOWED
                                    ? "dedicated 1+1 or a standby LSP in its place"
                                    : "a standby LSP in its place; design.optical_protection: allowed lets it use dedicated 1+1"));
        }
        if (grades.stream().anyMatch(grade -> grade < 1)) {
            if (settings.controller()) {
                caveats.add(
                        "routers switch to a standby LSP on any failure: the controller must keep a service of partial grade off it during a cut of its unprotected fibers and during failures that cut no fiber, or links may overload");
            } else if (settings.policy() == ProvisioningSettings.Policy.MDLC_PSP) {
                caveats.add(
                        "routers switch to a standby LSP on any failure, so its capacity is held for every cut that it survives; with provisioning.controller, partial grades share more");
            }
        }
        return caveats;
    }

    /**
     * A service may be refused only because another, with more choice, came first. So those refused move to the front
     * and the pass is repeated (Joslin and Clements, "Squeaky Wheel" Optimization, 1999).
     */
    private Draft run() {
        Draft base = withSurvivingLinks();
        Plan allocated = Allocator.allocate(inventory, base, previous);
        List<Service> turns = List.copyOf(inventory.services().values());
        OrderBook first = fill(base, allocated, turns);
        OrderBook last = first;
        Set<List<Service>> tried = new HashSet<>(Set.of(turns));
        while (!last.refused().isEmpty()) {
            Set<String> refused = last.refused().keySet();
            turns = turns.stream()
                    .sorted(Comparator.comparing(service -> !refused.contains(service.name())))
                    .toList();
            if (tried.size() == MOST_PASSES || !tried.add(turns)) {
                throw refusal(first.refused());
            }
            last = fill(base, allocated, turns);
        }
        return last.draft();
    }

    private OrderBook fill(Draft base, Plan allocated, List<Service> turns) {
        OrderBook book = emptyBook(base, allocated);
        book.fill(deployed, turns, unused -> List.of());
        if (!shortages(book.draft()).isEmpty()) {
            // The engine does not count addresses or bundle numbers. Find out, one by one, which services do not fit.
            book = emptyBook(base, allocated);
            book.fill(
                    deployed,
                    turns,
                    sofar -> shortages(sofar.draft()).stream()
                            .map(Shortage::message)
                            .toList());
        }
        return book;
    }

    private OrderBook emptyBook(Draft base, Plan allocated) {
        return new OrderBook(plant, base, new Installation(plant).of(allocated, demands.peakGbps(), ban.isEmpty()));
    }

    /** The demands' links, and those of the services' own that are still wanted and can still be built. */
    private Draft withSurvivingLinks() {
        Set<String> wanted = deployed.services().stream()
                .filter(service -> inventory.services().containsKey(service.id()))
                .flatMap(service -> Stream.concat(service.primary().stream(), service.backup().stream()))
                .collect(Collectors.toSet());
        wanted.removeAll(demands.linksById().keySet());
        List<DraftLink> survivors = new ArrayList<>(deployed.links().stream()
                .filter(link -> ban.isEmpty()
                        && wanted.contains(link.id())
                        && serviceLinks.includes(link)
                        && serviceLinks.isStillSound(link))
                .map(link -> link.withWeight(serviceLinks.weight(link.ends())))
                .toList());
        while (true) {
            Draft base = demands.withLinks(
                    Stream.concat(demands.links().stream(), survivors.stream()).toList());
            List<String> blamed = survivors.isEmpty()
                    ? List.of()
                    : shortages(base).stream()
                            .flatMap(shortage -> shortage.links().stream())
                            .toList();
            Optional<DraftLink> loser = survivors.stream()
                    .filter(link -> blamed.contains(link.id()))
                    .findFirst();
            if (loser.isEmpty()) {
                return base;
            }
            survivors.remove(loser.get());
        }
    }

    private List<Shortage> shortages(Draft draft) {
        try {
            Allocator.allocate(inventory, draft, previous);
            return List.of();
        } catch (ShortageException e) {
            return e.shortages();
        }
    }

    private FindingException refusal(SortedMap<String, Refusal> refused) {
        return new FindingException(refused.entrySet().stream()
                        .map(entry -> explain(entry.getKey(), entry.getValue()))
                        .collect(Collectors.joining("\n"))
                + ban.map(reason -> "\nNew links were not tried: " + reason + ".")
                        .orElse(""));
    }

    private String explain(String name, Refusal refusal) {
        Service service = requireNonNull(inventory.services().get(name));
        List<String> causes = refusal.bottlenecks();
        return "service " + name + " (" + Figures.gbps(service.gbps()) + " from "
                + service.ends().first() + " to " + service.ends().second() + ") is refused: " + refusal.reason()
                + causes.stream().limit(MOST_SHOWN).map(cause -> "\n  " + cause).collect(Collectors.joining())
                + (causes.size() > MOST_SHOWN ? "\n  and " + (causes.size() - MOST_SHOWN) + " more" : "");
    }
}
