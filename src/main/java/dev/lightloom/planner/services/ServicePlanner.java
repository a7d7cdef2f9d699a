package dev.lightloom.planner.services;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Service;
import dev.lightloom.plan.AdmittedService;
import dev.lightloom.plan.Plan;
import dev.lightloom.planner.allocation.Allocator;
import dev.lightloom.planner.constraints.Breaches;
import dev.lightloom.planner.constraints.Loading;
import dev.lightloom.planner.constraints.NearMissException;
import dev.lightloom.planner.model.Draft;
import dev.lightloom.planner.model.DraftLink;
import dev.lightloom.planner.model.Network;
import dev.lightloom.planner.resources.Ledger;
import dev.lightloom.planner.resources.Shortage;
import dev.lightloom.planner.resources.ShortageException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The planner's stage for services. They get capacity on top of the most that the demands ever put on each link. */
public final class ServicePlanner {
    private static final int MOST_PASSES = 4;

    private final Network network;
    private final Inventory inventory;
    private final Installation installation;
    private final ServiceLinks serviceLinks;
    private final @Nullable Plan previous;
    private final List<AdmittedService> deployed;
    private final List<DraftLink> ownLinks;

    /** The deployed services that could stay as they are if it were not for the demands. */
    private final List<AdmittedService> settled;

    /**
     * @param running what is carried over of the design under repair; empty if services are routed afresh
     * @param previous the plan that allocation starts from
     */
    public ServicePlanner(Network network, Draft running, @Nullable Plan previous) {
        this.network = network;
        this.previous = previous;
        inventory = network.inventory();
        installation = new Installation(network);
        serviceLinks = new ServiceLinks(inventory);
        deployed = running.services().stream()
                .filter(service -> inventory.services().containsKey(service.id()))
                .toList();
        ownLinks = previous == null
                ? List.of()
                : usedBy(deployed, Draft.of(previous).links()).stream()
                        .filter(link -> serviceLinks.includes(link) && serviceLinks.isStillSound(link))
                        .map(link -> link.withWeight(serviceLinks.weight(link.ends())))
                        .toList();
        List<DraftLink> lit = running.links().stream()
                .filter(link -> network.type(link.transceiver()) >= 0)
                .toList();
        List<AdmittedService> idle = deployed.isEmpty()
                ? List.of()
                : sketch(Draft.of(lit, List.of()), true).draft().services();
        settled = idle.stream().filter(service -> hasPaths(deployed, service)).toList();
    }

    /** A deployed design as the earlier stages should see it: without the links that were lit for services. */
    public static Draft withoutOwnLinks(Inventory inventory, Draft deployed) {
        ServiceLinks serviceLinks = new ServiceLinks(inventory);
        return deployed.withLinks(deployed.links().stream()
                .filter(link -> !serviceLinks.includes(link))
                .toList());
    }

    /** Whether the deployed services and their links keep to the inventory in the matters that the verifier leaves alone. */
    public boolean accepts(Draft design) {
        List<DraftLink> own =
                design.links().stream().filter(serviceLinks::includes).toList();
        return own.equals(keptBeside(withoutOwnLinks(inventory, design)))
                && deployed.stream()
                        .allMatch(service -> service.primary().size()
                                        <= inventory.provisioning().maxHops()
                                && (service.backup().isEmpty()
                                        || requireNonNull(inventory.services().get(service.id()))
                                                        .grade()
                                                > 0));
    }

    /** The names of the deployed services that had no reason of their own to move, and are elsewhere among these. */
    public List<String> moved(List<AdmittedService> now) {
        return settled.stream()
                .filter(service -> !hasPaths(now, service))
                .map(AdmittedService::id)
                .toList();
    }

    public boolean hasSettled() {
        return !settled.isEmpty();
    }

    /** What the demands may use if the services keep their own links. */
    public Ledger leaving(Ledger limits) {
        return limits.less(ownLinks);
    }

    /** The services on top of the demands, for a search to size links by. */
    public Loading over(Loading demands, boolean mayMove) {
        return inventory.services().isEmpty() ? demands : new ServiceLoading(demands, this, mayMove);
    }

    OrderBook sketch(Draft demands, boolean withOwnLinks) {
        Draft base = withOwnLinks ? with(demands, keptBeside(demands)) : demands;
        OrderBook book = new OrderBook(network, base, installation.sketch(base, serviceLinks::includes));
        book.fill(deployed, List.copyOf(inventory.services().values()), unused -> List.of());
        return book;
    }

    /**
     * The draft with the services, and with the links that they enlarge or add. Those that it has already keep their
     * paths if they can, and otherwise the deployed ones do.
     *
     * <p>A service may be refused only because another, with more choice, came first. So those refused move to the front
     * and the pass is repeated (Joslin and Clements, "Squeaky Wheel" Optimization, 1999).
     */
    public Draft admit(Draft draft) {
        if (inventory.services().isEmpty()) {
            return draft;
        }
        List<AdmittedService> incumbents = draft.services().isEmpty() ? deployed : draft.services();
        Optional<String> ban = serviceLinks.ban(draft.links());
        Draft base = withSurvivingLinks(draft.withServices(List.of()), incumbents);
        Plan allocated = Allocator.allocate(inventory, base, previous);
        Supplier<OrderBook> emptyBook =
                () -> new OrderBook(network, base, installation.of(base, allocated, ban.isEmpty()));
        List<Service> turns = List.copyOf(inventory.services().values());
        OrderBook first = fill(emptyBook, incumbents, turns);
        OrderBook last = first;
        Set<List<Service>> tried = new HashSet<>(Set.of(turns));
        while (!last.refused().isEmpty()) {
            Set<String> refused = last.refused().keySet();
            turns = turns.stream()
                    .sorted(Comparator.comparing(service -> !refused.contains(service.name())))
                    .toList();
            if (tried.size() == MOST_PASSES || !tried.add(turns)) {
                Breaches breaches = new Breaches();
                first.explain(breaches);
                ban.ifPresent(breaches::advise);
                throw new NearMissException(breaches);
            }
            last = fill(emptyBook, incumbents, turns);
        }
        return last.draft();
    }

    private OrderBook fill(Supplier<OrderBook> emptyBook, List<AdmittedService> incumbents, List<Service> turns) {
        OrderBook book = emptyBook.get();
        book.fill(incumbents, turns, unused -> List.of());
        if (!shortages(book.draft()).isEmpty()) {
            // The engine does not count addresses or bundle numbers. Find out, one by one, which services do not fit.
            book = emptyBook.get();
            book.fill(
                    incumbents,
                    turns,
                    sofar -> shortages(sofar.draft()).stream()
                            .map(Shortage::message)
                            .toList());
        }
        return book;
    }

    /** The demands' links, and those of the services' own that are still wanted and can still be built. */
    private Draft withSurvivingLinks(Draft demands, List<AdmittedService> incumbents) {
        List<DraftLink> survivors = new ArrayList<>(usedBy(incumbents, keptBeside(demands)));
        while (true) {
            Draft base = with(demands, survivors);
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

    private List<DraftLink> keptBeside(Draft demands) {
        return ownLinks.isEmpty() || serviceLinks.ban(demands.links()).isPresent() ? List.of() : ownLinks;
    }

    private static Draft with(Draft draft, List<DraftLink> more) {
        return draft.withLinks(
                Stream.concat(draft.links().stream(), more.stream()).toList());
    }

    private static List<DraftLink> usedBy(List<AdmittedService> services, List<DraftLink> links) {
        Set<String> used = services.stream()
                .flatMap(service -> Stream.concat(service.primary().stream(), service.backup().stream()))
                .collect(Collectors.toSet());
        return links.stream().filter(link -> used.contains(link.id())).toList();
    }

    private static boolean hasPaths(List<AdmittedService> services, AdmittedService wanted) {
        return services.stream()
                .anyMatch(service -> service.id().equals(wanted.id())
                        && service.primary().equals(wanted.primary())
                        && service.backup().equals(wanted.backup()));
    }

    private List<Shortage> shortages(Draft draft) {
        try {
            Allocator.allocate(inventory, draft, previous);
            return List.of();
        } catch (ShortageException e) {
            return e.shortages();
        }
    }
}
