package dev.lightloom.inventory.importer;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a device is for, from the best claim to a place in the backbone to the weakest. */
enum DeviceRole {
    ROADM(false, "roadm|oxc|\\bwss\\b"),
    OTHER_OPTICAL(false, "wdm|optical"),
    CORE_ROUTER(
            true,
            "^(core|backbone|p|lsr|provider core)$|\\b(core|backbone|p|lsr)\\b.*router|router.*\\b(core|backbone|p)\\b"),
    EDGE_ROUTER(true, "^(pe|provider edge)$|\\b(pe|edge|peering|border)\\b.*router|router.*\\b(pe|edge)\\b"),
    ROUTER(true, "^routers?$"),
    OTHER_ROUTER(true, "router"),
    UNSTATED(true, "^$");

    /** Roles that mention a router or optics, but carry no backbone traffic or switch no wavelengths. */
    private static final Pattern AUXILIARY = Pattern.compile(
            "\\b(console|oobm?|out of band|management|mgmt|dcn|terminal server|reflector|lab|spare|cpe|ce|customer"
                    + "|amp|amplifiers?|ila|ola|edfa|raman|(trans|mux)ponders?|transceivers?|panel|patch|frame|odf"
                    + "|otdr|monitor(ing)?|splitter|attenuator|ont|olt)\\b");

    private final boolean router;
    private final Pattern sign;

    DeviceRole(boolean router, String sign) {
        this.router = router;
        this.sign = Pattern.compile(sign);
    }

    /** Empty if a role, in lower case, is that of neither a router nor a ROADM. */
    static Optional<DeviceRole> of(String role) {
        Optional<DeviceRole> found = Stream.of(values())
                .filter(each -> each.sign.matcher(role).find())
                .findFirst();
        // A "ROADM with amplifier" is a ROADM, but a "ROADM amplifier" is not.
        String main = role.split("\\b(with|and)\\b|[/+&]", -1)[0];
        return found.filter(
                each -> !AUXILIARY.matcher(each == ROADM ? main : role).find());
    }

    boolean isRouter() {
        return router;
    }
}
