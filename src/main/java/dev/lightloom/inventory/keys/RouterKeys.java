package dev.lightloom.inventory.keys;

import static java.util.Objects.requireNonNull;

import dev.lightloom.inventory.Adoption;
import dev.lightloom.inventory.Prefix;
import dev.lightloom.inventory.Router;
import dev.lightloom.inventory.RouterPlatform;
import dev.lightloom.inventory.Vars;
import dev.lightloom.inventory.binding.Catalog;
import dev.lightloom.inventory.binding.Fields;
import dev.lightloom.inventory.binding.Key;
import dev.lightloom.inventory.binding.Names;
import dev.lightloom.inventory.binding.Shape;
import dev.lightloom.inventory.binding.Types;
import dev.lightloom.inventory.binding.ValueType;
import dev.lightloom.inventory.diagnostic.BadInput;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.inventory.yaml.Quoting;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;

/** The keys of a router. */
final class RouterKeys {
    static final ValueType<String> INTERFACE = Types.name(
            "an interface name", "\\w[\\w./:+-]{0,63}", "write it as the router's config does, without spaces");
    private static final ValueType<String> NET_TYPE =
            Types.parsed("a network entity title", RouterKeys::net, Quoting::scalar);

    private static final Shape SHAPE = new Shape();
    private static final Key<String> SITE =
            SHAPE.required("site", Types.reference(Names.Kind.SITE), "Where it stands.");
    private static final Key<String> PLATFORM = SHAPE.required(
            "platform", Types.reference(Names.Kind.ROUTER_PLATFORM), "The templates that render its config.");
    private static final Key<Prefix> LOOPBACK =
            SHAPE.optional("loopback", Addresses.HOST, "Its loopback and router ID. Allocated if absent.");
    private static final Key<Prefix> LOOPBACK6 =
            SHAPE.optional("loopback6", Addresses.HOST6, "Its IPv6 loopback, with `igp.ipv6`. Allocated if absent.");
    private static final Key<String> NET = SHAPE.optional(
            "net", NET_TYPE, "Its IS-IS address, such as `49.0001.0102.5500.0001.00`. Allocated if absent.");
    private static final Key<Integer> NODE_SID = SHAPE.optional(
            "node_sid",
            Types.whole(0, 65_534),
            "Its index in `igp.label_block`, under `protection: ti-lfa`. Allocated if absent.");
    private static final Key<SortedMap<String, List<String>>> PORTS = SHAPE.optional(
            "ports",
            Types.mapping(Types.reference(Names.Kind.TRANSCEIVER), Types.distinctList(INTERFACE)),
            CommonKeys.none(),
            "The only ports that may be used, by transceiver. If absent, the platform's port names are counted up.");
    private static final Key<Integer> MAX_PORTS = SHAPE.optional(
            "max_ports",
            Types.whole(1, 100_000),
            CommonKeys.UNLIMITED,
            "How many backbone ports it has. No limit if absent.");
    private static final Key<List<Adoption.Part>> MANAGE = SHAPE.optional(
            "manage",
            Types.distinctList(Types.keyword(Adoption.Part.class)),
            "The parts of its config that Lightloom writes. All if absent.");
    private static final Key<String> IGP_INSTANCE = SHAPE.optional(
            "igp_instance",
            Types.name("an instance name", "[A-Za-z0-9][\\w.-]{0,63}", "use up to 64 letters, digits and . _ -"),
            "The name or number of its routing process, if that is not `igp.instance`, or on SR OS not 0.");
    private static final Key<Boolean> LOAD_BALANCING = SHAPE.optional(
            "load_balancing",
            Types.FLAG,
            true,
            "`false` if it installs only one next hop for a prefix today, as Junos does without an export policy, SR OS without `ecmp`, and others under a limit of one path.");
    private static final Key<Boolean> SEGMENT_ROUTING = SHAPE.optional(
            "has_segment_routing",
            Types.FLAG,
            false,
            "`true` if it has a label block and a node SID today. A partly managed router then keeps those.");
    private static final Key<String> LOOPBACK_INTERFACE = SHAPE.optional(
            "loopback_interface",
            INTERFACE,
            "Where its node SID goes, if its interfaces are not managed and that is not `Loopback0`.");
    private static final Key<String> DESCRIPTION = CommonKeys.description(SHAPE);
    private static final Key<Vars.Mapping> VARS = CommonKeys.vars(SHAPE);
    static final Catalog CATALOG = new Catalog("router", Types.FILE_NAME, SHAPE);

    private RouterKeys() {}

    static Router read(String name, Fields fields, Map<String, RouterPlatform> platforms) {
        return new Router(
                name,
                fields.get(DESCRIPTION),
                fields.get(SITE),
                requireNonNull(platforms.get(fields.get(PLATFORM))),
                fields.find(LOOPBACK),
                fields.find(LOOPBACK6),
                fields.find(NET),
                fields.find(NODE_SID),
                fields.get(PORTS),
                fields.get(MAX_PORTS),
                new Adoption(
                        manage(fields),
                        fields.find(IGP_INSTANCE),
                        fields.get(LOAD_BALANCING),
                        fields.get(SEGMENT_ROUTING),
                        fields.find(LOOPBACK_INTERFACE)),
                fields.get(VARS));
    }

    static Fields write(Router router) {
        return SHAPE.fields()
                .with(SITE, router.site())
                .with(PLATFORM, router.platform().name())
                .with(LOOPBACK, router.loopback())
                .with(LOOPBACK6, router.loopback6())
                .with(NET, router.net())
                .with(NODE_SID, router.nodeSid())
                .with(PORTS, router.ports())
                .with(MAX_PORTS, router.maxPorts())
                .with(
                        MANAGE,
                        router.adoption().managesAll()
                                ? null
                                : router.adoption().manage().stream().sorted().toList())
                .with(IGP_INSTANCE, router.adoption().igpInstance())
                .with(LOAD_BALANCING, router.adoption().loadBalancing())
                .with(SEGMENT_ROUTING, router.adoption().hasSegmentRouting())
                .with(LOOPBACK_INTERFACE, router.adoption().loopbackInterface())
                .with(DESCRIPTION, router.description())
                .with(VARS, router.vars());
    }

    private static Set<Adoption.Part> manage(Fields fields) {
        Set<Adoption.Part> parts = EnumSet.noneOf(Adoption.Part.class);
        parts.addAll(fields.get(MANAGE, List.of(Adoption.Part.values())));
        return Collections.unmodifiableSet(parts);
    }

    /** Takes what all routers say alike about the managed parts out of their entries, and returns it as their defaults. */
    static Fields hoistDefaults(Collection<Fields> routers) {
        List<Optional<List<Adoption.Part>>> stated = routers.stream()
                .map(fields -> Optional.ofNullable(fields.find(MANAGE)))
                .distinct()
                .toList();
        Fields defaults = SHAPE.fields();
        if (stated.size() == 1) {
            defaults.with(MANAGE, stated.get(0).orElse(null));
            routers.forEach(fields -> fields.with(MANAGE, null));
        }
        return defaults;
    }

    private static String net(String text) {
        if (!text.matches("\\p{XDigit}{2}(\\.\\p{XDigit}{4}){3,9}\\.00")) {
            throw new BadInput(
                    Code.BAD_VALUE,
                    Wording.quote(text) + " is not a network entity title",
                    "write the area, the system ID and 00, such as 49.0001.0102.5500.0001.00");
        }
        return text.toLowerCase(Locale.ROOT);
    }
}
