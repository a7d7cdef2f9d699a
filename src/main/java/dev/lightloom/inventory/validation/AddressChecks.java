package dev.lightloom.inventory.validation;

import static dev.lightloom.inventory.diagnostic.Wording.quote;

import dev.lightloom.inventory.AddressPools;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Prefix;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.diagnostic.Code;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Whether pools and stated addresses keep clear of each other, and pools are large enough. */
final class AddressChecks {
    /** A pool, or an address of the kind that the pool called {@code kind} hands out. */
    private record Claim(Prefix prefix, String kind, String owner, Place place) {
        @Override
        public String toString() {
            return owner + " (" + prefix + (place.isStated() ? "" : " by default") + ")";
        }
    }

    private final Subject subject;
    private final Inventory inventory;
    private final List<Claim> pools = new ArrayList<>();
    private final List<Claim> stated = new ArrayList<>();

    AddressChecks(Subject subject) {
        this.subject = subject;
        inventory = subject.inventory();
    }

    void run() {
        inventory.routers().values().forEach(router -> {
            state(
                    router.loopback(),
                    "loopbacks",
                    "the loopback of " + quote(router.name()),
                    subject.place(router).child("loopback"));
            state(
                    router.loopback6(),
                    "loopbacks6",
                    "the loopback of " + quote(router.name()),
                    subject.place(router).child("loopback6"));
        });
        inventory
                .links()
                .values()
                .forEach(link -> state(
                        link.subnet(),
                        "links",
                        "the subnet of link " + quote(link.name()),
                        subject.place(link).child("subnet")));
        inventory
                .sites()
                .values()
                .forEach(site -> state(
                        site.prefix(),
                        "sites",
                        "the prefix of site " + quote(site.name()),
                        subject.place(site).child("prefix")));
        gatherPools();
        checkOverlaps(pools);
        checkOverlaps(stated);
        // Allocation steps around stated addresses, so only a pool that the operator chose is held to its purpose.
        pools.stream()
                .filter(pool -> pool.place().isStated())
                .forEach(pool -> stated.stream()
                        .filter(claim -> !claim.kind().equals(pool.kind())
                                && claim.prefix().overlaps(pool.prefix()))
                        .forEach(claim -> reportOverlap(claim, pool)));
        checkSystemIds();
    }

    private void state(@Nullable Prefix prefix, String kind, String owner, Place place) {
        if (prefix != null) {
            stated.add(new Claim(prefix, kind, owner, place));
        }
    }

    private void gatherPools() {
        AddressPools all = inventory.addressing();
        boolean fixed = !inventory.design().search().mayAddLinks();
        long links = Math.max(
                inventory.links().size(), fixed ? 0 : inventory.routers().size() - 1);
        pool("links", all.links(), links, 2);
        pool("loopbacks", all.loopbacks(), inventory.routers().size(), 1);
        pool(
                "sites",
                all.sites(),
                inventory.sites().keySet().stream()
                        .filter(site -> subject.routersAt(site).size() > 1)
                        .count(),
                1);
        pool("links6", all.links6(), inventory.igp().ipv6() ? links : 0, 2);
        pool(
                "loopbacks6",
                all.loopbacks6(),
                inventory.igp().ipv6() ? inventory.routers().size() : 0,
                1);
    }

    private void pool(String name, Prefix prefix, long users, int addressesEach) {
        Claim pool = new Claim(
                prefix,
                name,
                "the pool " + quote(name),
                subject.section("addressing").child(name));
        if (users > 0 || pool.place().isStated()) {
            pools.add(pool);
        }
        long needed = addressesEach
                * (users
                        - stated.stream()
                                .filter(claim -> claim.kind().equals(name) && !prefix.contains(claim.prefix()))
                                .count());
        long size = 1L << Math.min(40, prefix.bits() - prefix.length());
        if (needed > size) {
            pool.place()
                    .report(
                            Code.POOL_TOO_SMALL,
                            pool + " is too small: at least " + needed + " addresses are needed, and it has " + size,
                            "set 'addressing." + name + "' to a shorter prefix");
        }
    }

    /** Prefixes nest or are apart, so in address order each need only be compared with the last outermost one. */
    private static void checkOverlaps(List<Claim> claims) {
        Claim outer = null;
        for (Claim claim : claims.stream()
                .sorted(Comparator.comparing((Claim each) -> each.prefix().ipv6())
                        .thenComparing(each -> each.prefix().address())
                        .thenComparingInt(each -> each.prefix().length()))
                .toList()) {
            if (outer == null || !outer.prefix().contains(claim.prefix())) {
                outer = claim;
            } else if (claim.place().isStated()) {
                reportOverlap(claim, outer);
            } else {
                reportOverlap(outer, claim);
            }
        }
    }

    private static void reportOverlap(Claim claim, Claim other) {
        claim.place()
                .report(
                        Code.ADDRESS_CLASH,
                        claim + " overlaps " + other + (other.place().isStated() ? " at " + other.place() : ""),
                        "move one of the two");
    }

    private void checkSystemIds() {
        Map<String, Router> owners = new HashMap<>();
        for (Router router : inventory.routers().values()) {
            String net = router.net();
            if (net != null) {
                String systemId =
                        net.substring(net.length() - "0000.0000.0000.00".length(), net.length() - ".00".length());
                Router other = owners.putIfAbsent(systemId, router);
                if (other != null) {
                    subject.place(router)
                            .child("net")
                            .report(
                                    Code.ADDRESS_CLASH,
                                    "the system ID " + systemId + " is also that of " + quote(other.name()) + " at "
                                            + subject.place(other).child("net"),
                                    "give each router its own");
                }
            }
        }
    }
}
