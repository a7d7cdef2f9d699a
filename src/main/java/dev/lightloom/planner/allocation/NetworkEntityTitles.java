package dev.lightloom.planner.allocation;

import dev.lightloom.inventory.Igp;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.Prefix;
import dev.lightloom.inventory.Router;
import dev.lightloom.plan.Plan;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * IS-IS network entity titles. A new system ID spells the loopback, 10.255.0.1 as 0102.5500.0001. A deployed one is
 * kept even when the loopback or the area changes.
 */
final class NetworkEntityTitles {
    private static final Pattern NET = Pattern.compile("(?i).*((?:\\.\\p{XDigit}{4}){3})\\.00");

    private NetworkEntityTitles() {}

    /** The title of each router; empty under OSPF. */
    static Map<String, String> assign(Inventory inventory, Function<String, Prefix> loopbacks, Plan deployed) {
        if (inventory.igp().protocol() != Igp.Protocol.ISIS) {
            return Map.of();
        }
        Pool<Long> systemIds = Pool.ofDistinct();
        Map<String, Long> old = new HashMap<>();
        deployed.routers().forEach(router -> systemId(router.net()).ifPresent(id -> old.put(router.name(), id)));
        old.values().forEach(systemIds::markDeployed);
        Map<String, Pool<Long>.Claim> claims = new HashMap<>();
        for (Router router : inventory.routers().values()) {
            long spelled = spell(loopbacks.apply(router.name()));
            claims.put(
                    router.name(),
                    systemIds
                            .stock(Integer.MAX_VALUE, index -> spelled + index)
                            .claim(router.name())
                            .stated(systemId(router.net()).orElse(null))
                            .keeping(Optional.ofNullable(old.get(router.name()))));
        }
        systemIds.settle();
        Map<String, String> titles = new HashMap<>();
        claims.forEach((router, claim) -> titles.put(
                router,
                Objects.requireNonNullElseGet(
                        inventory.router(router).net(),
                        () -> title(inventory.igp().area(), claim.value()))));
        return titles;
    }

    private static Optional<Long> systemId(@Nullable String net) {
        return Optional.ofNullable(net)
                .map(NET::matcher)
                .filter(Matcher::matches)
                .map(match -> Long.parseLong(match.group(1).replace(".", ""), 16));
    }

    private static long spell(Prefix loopback) {
        long address = loopback.address().longValue();
        long id = 0;
        for (int shift = 24; shift >= 0; shift -= 8) {
            id = id << 12 | Long.parseLong(Long.toString(address >> shift & 255), 16);
        }
        return id;
    }

    private static String title(String area, long id) {
        return String.format(Locale.ROOT, "%s.%04x.%04x.%04x.00", area, id >> 32, id >> 16 & 0xffff, id & 0xffff);
    }
}
