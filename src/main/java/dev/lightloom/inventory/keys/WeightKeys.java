package dev.lightloom.inventory.keys;

import dev.lightloom.inventory.ListedLink;
import dev.lightloom.inventory.WeightSettings;
import dev.lightloom.inventory.binding.Fields;
import dev.lightloom.inventory.binding.Key;
import dev.lightloom.inventory.binding.Shape;
import dev.lightloom.inventory.binding.Types;
import dev.lightloom.inventory.binding.Unit;
import java.util.Collection;
import java.util.Objects;

/** The keys of {@code weights}. */
final class WeightKeys {
    static final Shape SHAPE = new Shape();
    private static final Key<WeightSettings.Method> METHOD = SHAPE.optional(
            "method",
            Types.keyword(WeightSettings.Method.class),
            WeightSettings.Method.SEARCH,
            "How weights are optimized.");
    private static final Key<Integer> MAX_WEIGHT = SHAPE.optional(
            "max_weight",
            Types.whole(1, CommonKeys.MAX_WEIGHT),
            100,
            "The largest weight to use. It is raised to the largest that a link states.");
    private static final Key<Double> MAX_LATENCY_STRETCH = SHAPE.optional(
            "max_latency_stretch",
            Types.number(Unit.FRACTION, 1, 1000),
            Double.POSITIVE_INFINITY,
            "How many times slower than under the starting weights a path may become. No limit if absent.");
    private static final Key<Integer> MAX_CHANGES = SHAPE.optional(
            "max_changes",
            Types.whole(0, 1_000_000),
            CommonKeys.UNLIMITED,
            "How many weights may differ from the starting ones. No limit if absent.");

    private WeightKeys() {}

    static WeightSettings read(Fields fields, Collection<ListedLink> links) {
        int maxWeight = links.stream()
                .map(ListedLink::weight)
                .filter(Objects::nonNull)
                .reduce(fields.get(MAX_WEIGHT), Math::max);
        return new WeightSettings(
                fields.get(METHOD), maxWeight, fields.get(MAX_LATENCY_STRETCH), fields.get(MAX_CHANGES));
    }

    static Fields write(WeightSettings weights) {
        return SHAPE.fields()
                .with(METHOD, weights.method())
                .with(MAX_WEIGHT, weights.maxWeight())
                .with(MAX_LATENCY_STRETCH, weights.maxLatencyStretch())
                .with(MAX_CHANGES, weights.maxChanges());
    }
}
