package dev.lightloom.inventory.validation;

import dev.lightloom.inventory.Design;
import dev.lightloom.inventory.Detection;
import dev.lightloom.inventory.Igp;
import dev.lightloom.inventory.Inventory;
import dev.lightloom.inventory.ListedLink;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.inventory.diagnostic.Code;
import java.util.SortedMap;
import java.util.TreeMap;

/** Says where the links will not get the BFD timers that the inventory counts on. */
record TimerChecks(Subject subject) {
    void run() {
        SortedMap<String, RouterPlatform> platforms = new TreeMap<>();
        subject.inventory()
                .routers()
                .values()
                .forEach(router -> platforms.put(router.platform().name(), router.platform()));
        for (RouterPlatform platform : platforms.values()) {
            checkTimers(platform);
            checkTrigger(platform);
        }
    }

    private void checkTimers(RouterPlatform platform) {
        Igp igp = subject.inventory().igp();
        Detection detection = Detection.of(subject.inventory(), platform.timers(), false);
        boolean sameInterval = detection.intervalMs() == igp.bfdIntervalMs();
        Place place = subject.section("igp").child(sameInterval ? "bfd_multiplier" : "bfd_interval_ms");
        if (place.isStated() && !(sameInterval && detection.multiplier() == igp.bfdMultiplier())) {
            place.report(
                    Code.NOT_ENFORCED,
                    platform.name() + " does not allow BFD at " + timers(igp.bfdIntervalMs(), igp.bfdMultiplier())
                            + ", so its links get " + timers(detection.intervalMs(), detection.multiplier()),
                    "write those timers, or change 'bfd' in the platform's descriptor if your hardware takes more");
        }
    }

    private void checkTrigger(RouterPlatform platform) {
        Inventory inventory = subject.inventory();
        if (inventory.design().promise().protection() != Design.Protection.RSVP) {
            return;
        }
        boolean mayProtect = inventory.design().search().mayProtectOptically()
                || inventory.links().values().stream().anyMatch(ListedLink::opticallyProtected);
        if (!Detection.of(inventory, platform.timers(), false).triggersBypass()) {
            reportSlow(platform, subject.section("igp").child("bfd_interval_ms"), "links", "BFD timers");
        } else if (mayProtect
                && !Detection.of(inventory, platform.timers(), true).triggersBypass()) {
            reportSlow(platform, subject.section("optical").child("hold_off_ms"), "1+1 links", "optical timers");
        }
    }

    private static void reportSlow(RouterPlatform platform, Place place, String links, String cause) {
        place.report(
                Code.NOT_ENFORCED,
                "BFD is too slow to trigger a bypass on the " + links + " of " + platform.name() + ", which needs "
                        + timers(
                                platform.timers().maxBypassIntervalMs(),
                                platform.timers().maxBypassMultiplier())
                        + " or less",
                "shorten the " + cause + ", or rely on the loss of light");
    }

    private static String timers(int intervalMs, int multiplier) {
        return multiplier + " x " + intervalMs + " ms";
    }
}
