package dev.lightloom.change.network;

import static java.util.Objects.requireNonNull;

import dev.lightloom.change.network.NetworkChange.Subject;
import dev.lightloom.change.network.NetworkChange.Traffic;
import dev.lightloom.plan.Plan;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One kind of thing in a plan, and how to tell its changes: things are paired by name, and compared property by
 * property.
 */
final class Aspect<T> {
    private final Subject subject;
    private final Function<Plan, List<T>> things;
    private final Function<T, String> name;
    private final Function<T, String> summary;
    private final List<Property<T>> properties = new ArrayList<>();
    private Traffic whenAdded = Traffic.UNAFFECTED;
    private Traffic whenRemoved = Traffic.UNAFFECTED;

    private record Property<T>(String name, Function<T, String> value, BiFunction<T, T, Traffic> traffic) {}

    Aspect(Subject subject, Function<Plan, List<T>> things, Function<T, String> name, Function<T, String> summary) {
        this.subject = subject;
        this.things = things;
        this.name = name;
        this.summary = summary;
    }

    Aspect<T> effects(Traffic added, Traffic removed) {
        whenAdded = added;
        whenRemoved = removed;
        return this;
    }

    Aspect<T> property(String label, Function<T, @Nullable Object> value, Traffic traffic) {
        return property(label, value, (before, after) -> traffic);
    }

    Aspect<T> property(String label, Function<T, @Nullable Object> value, BiFunction<T, T, Traffic> traffic) {
        properties.add(new Property<>(label, thing -> words(value.apply(thing)), traffic));
        return this;
    }

    static String words(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.isEmpty() ? "none" : items.stream().map(Aspect::words).collect(Collectors.joining(", "));
        }
        return value == null ? "none" : value.toString();
    }

    List<NetworkChange> changes(Plan before, Plan after) {
        Map<String, T> old = byName(before);
        Map<String, T> now = byName(after);
        SortedSet<String> names = new TreeSet<>(old.keySet());
        names.addAll(now.keySet());
        return names.stream()
                .flatMap(each -> changes(each, old.get(each), now.get(each)))
                .toList();
    }

    private Stream<NetworkChange> changes(String label, @Nullable T before, @Nullable T after) {
        if (before == null) {
            return Stream.of(NetworkChange.added(subject, label, summary.apply(requireNonNull(after)), whenAdded));
        }
        if (after == null) {
            return Stream.of(NetworkChange.removed(subject, label, summary.apply(before), whenRemoved));
        }
        return properties.stream()
                .map(property -> NetworkChange.changed(
                        subject,
                        label,
                        property.name(),
                        property.value().apply(before),
                        property.value().apply(after),
                        property.traffic().apply(before, after)))
                .filter(change -> !Objects.equals(change.before(), change.after()));
    }

    private Map<String, T> byName(Plan plan) {
        Map<String, T> byName = new HashMap<>();
        things.apply(plan).forEach(thing -> byName.put(name.apply(thing), thing));
        return byName;
    }
}
