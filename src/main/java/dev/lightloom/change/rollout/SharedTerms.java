package dev.lightloom.change.rollout;

import dev.lightloom.inventory.Demand;
import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Promise;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.Service;
import dev.lightloom.plan.AdmittedService;
import dev.lightloom.plan.Lsp;
import dev.lightloom.plan.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the old and the new inventory both ask for, which is what must hold in between: the smaller of each demand,
 * and the weaker of the two promises.
 */
final class SharedTerms {
    private final Inventory before;
    private final Inventory after;
    private final Map<Ends, Double> oldGbpsBySites;
    private final Map<Ends, Double> newGbpsBySites;
    private final List<Demand> demands = new ArrayList<>();

    SharedTerms(Inventory before, Inventory after) {
        this.before = before;
        this.after = after;
        oldGbpsBySites = gbpsBySites(before);
        newGbpsBySites = gbpsBySites(after);
        Map<Ends, Double> oldGbps = new HashMap<>();
        before.demands().forEach(demand -> oldGbps.put(new Ends(demand.from(), demand.to()), demand.gbps()));
        for (Demand demand : after.demands()) {
            Ends sites = sites(after, demand.from(), demand.to());
            // Sites are compared when a router was added or replaced, which renames the ends of its demands.
            if (oldGbpsBySites.containsKey(sites)) {
                double gbps = oldGbps.getOrDefault(
                        new Ends(demand.from(), demand.to()), demand.gbps() * share(sites, newGbpsBySites));
                demands.add(new Demand(lasting(demand.from()), lasting(demand.to()), Math.min(gbps, demand.gbps())));
            }
        }
        demands.removeIf(demand -> demand.from().equals(demand.to()));
    }

    boolean differ() {
        return !demands.equals(after.demands())
                || !design(after.design().promise().protection()).equals(after.design());
    }

    Lsp oldLoad(Lsp lsp) {
        return scaled(lsp, share(sites(before, lsp.from(), lsp.to()), oldGbpsBySites));
    }

    Lsp newLoad(Lsp lsp) {
        return scaled(lsp, share(sites(after, lsp.from(), lsp.to()), newGbpsBySites));
    }

    /** The routers that traffic needs throughout. Any other counts only while links join it to these. */
    SortedSet<String> lastingRouters() {
        SortedSet<String> lasting = new TreeSet<>(before.routers().keySet());
        lasting.retainAll(after.routers().keySet());
        return lasting;
    }

    /** The inventory of a network in between. A fiber that comes or goes counts only while a link uses it. */
    Inventory inventory(Plan plan, Set<String> routersUp) {
        Set<String> lit = plan.links().stream()
                .flatMap(link -> Stream.concat(link.route().stream(), link.protectionRoute().stream()))
                .collect(Collectors.toSet());
        SortedMap<String, Router> routers = union(Inventory::routers, (name, inBoth) -> routersUp.contains(name));
        // A site that has traffic and no router up shows as cut off.
        Set<String> staffed = routers.values().stream().map(Router::site).collect(Collectors.toSet());
        demands.stream()
                .flatMap(demand -> Stream.of(demand.from(), demand.to()))
                .filter(end -> after.sites().containsKey(end) && !staffed.contains(end))
                .flatMap(site -> after.routersAt(site).stream())
                .forEach(router -> routers.put(router.name(), router));
        return new Inventory(
                after.name(),
                union(Inventory::sites, (name, inBoth) -> true),
                union(Inventory::fibers, (name, inBoth) -> inBoth || lit.contains(name)),
                union(Inventory::roadms, (name, inBoth) -> true),
                routers,
                union(Inventory::transceivers, (name, inBoth) -> true),
                new TreeMap<>(),
                demands,
                services(plan),
                design(protection(plan)),
                after.igp(),
                after.addressing(),
                after.optical(),
                after.weights(),
                after.rsvp(),
                after.provisioning(),
                after.simulation(),
                after.vars());
    }

    private Design.Protection protection(Plan plan) {
        if (!plan.lsps().isEmpty()) {
            return Design.Protection.RSVP;
        }
        Design.Protection next = after.design().promise().protection();
        return next == Design.Protection.RSVP ? before.design().promise().protection() : next;
    }

    private Design design(Design.Protection protection) {
        Promise old = before.design().promise();
        Promise now = after.design().promise();
        Set<Design.FailureKind> failures = new TreeSet<>(old.failures());
        failures.retainAll(now.failures());
        boolean unrepaired = now.protection() == Design.Protection.NONE && protection == Design.Protection.NONE;
        return after.design()
                .with(new Promise(
                        protection,
                        unrepaired ? now.priorityFraction() : Math.min(old.repairedFraction(), now.repairedFraction()),
                        old.restoreAll() && now.restoreAll(),
                        failures,
                        old.alternates() == now.alternates() ? now.alternates() : Design.Alternates.ANY,
                        old.guarantee() == now.guarantee() ? now.guarantee() : Design.Guarantee.BEST_EFFORT));
    }

    private SortedMap<String, Service> services(Plan plan) {
        SortedMap<String, Service> services = new TreeMap<>();
        for (AdmittedService service : plan.services()) {
            double grade = Stream.of(before, after)
                    .flatMap(side -> Stream.ofNullable(side.services().get(service.id())))
                    .mapToDouble(Service::grade)
                    .min()
                    .orElse(0);
            services.put(
                    service.id(),
                    new Service(service.id(), "", new Ends(service.from(), service.to()), service.gbps(), grade));
        }
        return services;
    }

    private <T> SortedMap<String, T> union(
            Function<Inventory, SortedMap<String, T>> part, BiPredicate<String, Boolean> wanted) {
        SortedMap<String, T> union = new TreeMap<>(part.apply(before));
        union.putAll(part.apply(after));
        union.keySet()
                .removeIf(name -> !wanted.test(
                        name,
                        part.apply(before).containsKey(name)
                                && part.apply(after).containsKey(name)));
        return union;
    }

    private String lasting(String endpoint) {
        return before.routers().containsKey(endpoint) ? endpoint : site(after, endpoint);
    }

    private double share(Ends sites, Map<Ends, Double> gbpsBySites) {
        double shared = Math.min(oldGbpsBySites.getOrDefault(sites, 0.0), newGbpsBySites.getOrDefault(sites, 0.0));
        return shared == 0 ? 0 : shared / gbpsBySites.getOrDefault(sites, shared);
    }

    private static Lsp scaled(Lsp lsp, double share) {
        return new Lsp(lsp.id(), lsp.from(), lsp.to(), lsp.gbps() * share, lsp.links(), lsp.tunnel());
    }

    private static Map<Ends, Double> gbpsBySites(Inventory inventory) {
        Map<Ends, Double> gbps = new HashMap<>();
        inventory
                .demands()
                .forEach(
                        demand -> gbps.merge(sites(inventory, demand.from(), demand.to()), demand.gbps(), Double::sum));
        return gbps;
    }

    private static Ends sites(Inventory inventory, String from, String to) {
        return new Ends(site(inventory, from), site(inventory, to));
    }

    private static String site(Inventory inventory, String endpoint) {
        Router router = inventory.routers().get(endpoint);
        return router == null || inventory.sites().containsKey(endpoint) ? endpoint : router.site();
    }
}
