package dev.lightloom.inventory.keys;

import dev.lightloom.inventory.RsvpSettings;
import dev.lightloom.inventory.binding.Fields;
import dev.lightloom.inventory.binding.Key;
import dev.lightloom.inventory.binding.Names;
import dev.lightloom.inventory.binding.Shape;
import dev.lightloom.inventory.binding.Types;
import dev.lightloom.inventory.binding.Unit;
import java.util.List;
import java.util.SortedMap;

/** The keys of {@code rsvp}. */
final class RsvpKeys {
    static final Shape SHAPE = new Shape();
    private static final Key<RsvpSettings.Scheme> SCHEME = SHAPE.optional(
            "scheme",
            Types.keyword(RsvpSettings.Scheme.class),
            RsvpSettings.Scheme.DIRECT,
            "How new bypasses are routed: for the least capacity, by shortest path, or along p-cycles.");
    private static final Key<Integer> MAX_BYPASS_HOPS = SHAPE.optional(
            "max_bypass_hops",
            Types.whole(1, 255),
            CommonKeys.UNLIMITED,
            "The most links on a bypass of the `direct` scheme. No limit if absent.");
    private static final Key<Double> MAX_BYPASS_LATENCY = SHAPE.optional(
            "max_bypass_latency_ms",
            Types.number(Unit.MS, 0.001, 10_000),
            Double.POSITIVE_INFINITY,
            "The longest delay along a bypass of the `direct` scheme. No limit if absent.");
    private static final Key<SortedMap<String, List<String>>> AREAS = SHAPE.optional(
            "areas",
            Types.mapping(Types.NAME, Types.sortedList(Types.reference(Names.Kind.ROUTER))),
            CommonKeys.none(),
            "The routers of each area of `area-division`. Found automatically if absent.");

    private RsvpKeys() {}

    static RsvpSettings read(Fields fields) {
        return new RsvpSettings(
                fields.get(SCHEME), fields.get(MAX_BYPASS_HOPS), fields.get(MAX_BYPASS_LATENCY), fields.get(AREAS));
    }

    static Fields write(RsvpSettings rsvp) {
        return SHAPE.fields()
                .with(SCHEME, rsvp.scheme())
                .with(MAX_BYPASS_HOPS, rsvp.maxBypassHops())
                .with(MAX_BYPASS_LATENCY, rsvp.maxBypassLatencyMs())
                .with(AREAS, rsvp.areas());
    }
}
