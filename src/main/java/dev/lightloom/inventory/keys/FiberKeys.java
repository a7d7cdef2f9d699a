package dev.lightloom.inventory.keys;

import dev.lightloom.inventory.Coordinates;
import dev.lightloom.inventory.Ends;
import dev.lightloom.inventory.Fiber;
import dev.lightloom.inventory.FrequencyRange;
import dev.lightloom.inventory.Site;
import dev.lightloom.inventory.binding.Catalog;
import dev.lightloom.inventory.binding.Fields;
import dev.lightloom.inventory.binding.Key;
import dev.lightloom.inventory.binding.Names;
import dev.lightloom.inventory.binding.Shape;
import dev.lightloom.inventory.binding.Types;
import dev.lightloom.inventory.binding.Unit;
import dev.lightloom.inventory.diagnostic.Code;
import dev.lightloom.inventory.diagnostic.Diagnostics;
import dev.lightloom.inventory.diagnostic.Wording;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The keys of a fiber. */
final class FiberKeys {
    private static final Shape SHAPE = new Shape();
    private static final Key<Ends> ENDS =
            SHAPE.required("ends", Types.ends(Names.Kind.SITE), "The sites that the fiber pair joins.");
    private static final Key<Double> LENGTH = SHAPE.optional(
            "length_km",
            Types.number(Unit.KM, 0.001, 50_000),
            "If absent, the great-circle distance between the sites times `detour_factor`.");
    private static final Key<Double> DETOUR = SHAPE.optional(
            "detour_factor",
            Types.number(Unit.FRACTION, 1, 10),
            1.0,
            "How much longer than the great circle a fiber without `length_km` is.");
    private static final Key<List<String>> SRLGS = SHAPE.optional(
            "srlgs",
            Types.sortedList(Types.NAME),
            List.of(),
            "The shared-risk groups, such as ducts, that the fiber is in.");
    private static final Key<List<FrequencyRange>> RESERVED = SHAPE.optional(
            "reserved_thz",
            Types.list(CommonKeys.SPECTRUM),
            List.of(),
            "Ranges of spectrum that Lightloom must not use on this fiber.");
    private static final Key<Double> FAILURE_PROBABILITY = SHAPE.optional(
            "failure_probability", Types.FRACTION, "This fiber's weight among all cuts, for graded services.");
    private static final Key<String> DESCRIPTION = CommonKeys.description(SHAPE);
    static final Catalog CATALOG = new Catalog("fiber", Types.NAME, SHAPE);

    private FiberKeys() {}

    static Fiber read(String name, Fields fields, Map<String, Site> sites, Diagnostics diagnostics) {
        List<Coordinates> places = fields.get(ENDS).both().stream()
                .map(sites::get)
                .filter(Objects::nonNull)
                .map(Site::coordinates)
                .filter(Objects::nonNull)
                .toList();
        // A length of 0 marks one that has been reported, so that the other checks can go on.
        double lengthKm = fields.get(LENGTH, 0.0);
        if (!fields.mentions(LENGTH) && places.size() == 2) {
            lengthKm = Math.max(0.1, Math.ceil(places.get(0).distanceKm(places.get(1)) * fields.get(DETOUR) * 10) / 10);
        } else if (!fields.accountsFor(LENGTH)) {
            diagnostics.report(
                    Code.MISSING_KEY,
                    fields.at(),
                    "fiber " + Wording.quote(name) + " has no 'length_km'",
                    "add 'length_km', or give both its sites 'lat' and 'lon'");
        }
        return new Fiber(
                name,
                fields.get(DESCRIPTION),
                fields.get(ENDS),
                lengthKm,
                fields.get(SRLGS),
                fields.get(RESERVED),
                fields.find(FAILURE_PROBABILITY));
    }

    static Fields write(Fiber fiber) {
        return SHAPE.fields()
                .with(ENDS, fiber.ends())
                .with(LENGTH, fiber.lengthKm())
                .with(SRLGS, fiber.srlgs())
                .with(RESERVED, fiber.reserved())
                .with(FAILURE_PROBABILITY, fiber.failureProbability())
                .with(DESCRIPTION, fiber.description());
    }
}
