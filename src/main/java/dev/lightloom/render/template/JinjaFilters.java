package dev.lightloom.render.template;

import com.hubspot.jinjava.interpret.JinjavaInterpreter;
import com.hubspot.jinjava.lib.filter.AdvancedFilter;
import com.hubspot.jinjava.lib.filter.Filter;
import com.hubspot.jinjava.util.ObjectTruthValue;
import dev.lightloom.inventory.Prefix;
import dev.lightloom.support.Figures;
import dev.lightloom.support.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The filters that Ansible users reach for, where Jinjava has none or one that answers differently. */
final class JinjaFilters {
    private JinjaFilters() {}

    private interface Body {
        @Nullable
        Object apply(@Nullable Object value, List<Object> arguments);
    }

    private record Named(String name, int leastArguments, Body body) implements AdvancedFilter {
        @Override
        public String getName() {
            return name;
        }

        @Override
        public @Nullable Object filter(
                @Nullable Object value,
                JinjavaInterpreter interpreter,
                Object[] positional,
                Map<String, Object> named) {
            List<Object> arguments = Stream.concat(Arrays.stream(positional), named.values().stream())
                    .toList();
            if (arguments.size() < leastArguments) {
                throw new JinjaExpressions.Mistake(
                        "the filter '" + name + "' needs " + Figures.count(leastArguments, "argument"));
            }
            return body.apply(value, arguments);
        }
    }

    static List<Filter> all() {
        return List.of(
                new Named("default", 0, JinjaFilters::orDefault),
                new Named("d", 0, JinjaFilters::orDefault),
                new Named("mandatory", 0, (value, arguments) -> value),
                new Named("ternary", 2, (value, arguments) -> arguments.get(ObjectTruthValue.evaluate(value) ? 0 : 1)),
                new Named("dict2items", 0, (value, arguments) -> items(value)),
                new Named("groupby", 1, (value, arguments) -> groups(value, query(arguments))),
                new Named(
                        "to_json",
                        0,
                        (value, arguments) -> Json.mapper().valueToTree(value).toString()),
                new Named(
                        "min",
                        0,
                        (value, arguments) ->
                                numbers(value).min(BigDecimal::compareTo).orElse(null)),
                new Named(
                        "max",
                        0,
                        (value, arguments) ->
                                numbers(value).max(BigDecimal::compareTo).orElse(null)),
                new Named("regex_replace", 1, JinjaFilters::regexReplace),
                new Named("ipaddr", 0, (value, arguments) -> AddressQuery.answer(value, query(arguments), any -> true)),
                new Named(
                        "ipv4",
                        0,
                        (value, arguments) -> AddressQuery.answer(value, query(arguments), address -> !address.ipv6())),
                new Named("ipv6", 0, (value, arguments) -> AddressQuery.answer(value, query(arguments), Prefix::ipv6)),
                new Named(
                        "ipmath",
                        1,
                        (value, arguments) -> Prefix.parse(String.valueOf(value))
                                .plus(Long.parseLong(query(arguments)))
                                .host()));
    }

    private static @Nullable Object orDefault(@Nullable Object value, List<Object> arguments) {
        boolean whenFalse = arguments.size() > 1 && ObjectTruthValue.evaluate(arguments.get(1));
        if (whenFalse ? ObjectTruthValue.evaluate(value) : value != null) {
            return value;
        }
        return arguments.isEmpty() ? "" : arguments.get(0);
    }

    private static List<Map<String, Object>> items(@Nullable Object value) {
        if (!(value instanceof Map<?, ?> map)) {
            throw new JinjaExpressions.Mistake("dict2items needs a mapping");
        }
        return map.entrySet().stream()
                .<Map<String, Object>>map(
                        entry -> new TreeMap<>(Map.of("key", entry.getKey(), "value", entry.getValue())))
                .toList();
    }

    /** Pairs of a key and the items that have it, in the order of first appearance. */
    private static List<List<Object>> groups(@Nullable Object value, String attribute) {
        Map<Object, List<Object>> groups = new LinkedHashMap<>();
        for (Object item : value instanceof Collection<?> items ? items : List.of(String.valueOf(value))) {
            Object key = item instanceof Map<?, ?> map ? map.get(attribute) : null;
            if (key == null) {
                throw new JinjaExpressions.Mistake("groupby needs a list whose items all have '" + attribute + "'");
            }
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(item);
        }
        return groups.entrySet().stream()
                .map(group -> List.of(group.getKey(), group.getValue()))
                .toList();
    }

    private static Stream<BigDecimal> numbers(@Nullable Object value) {
        if (!(value instanceof Collection<?> items) || !items.stream().allMatch(Number.class::isInstance)) {
            throw new JinjaExpressions.Mistake("min and max need a list of numbers");
        }
        return items.stream().map(item -> new BigDecimal(item.toString()));
    }

    /** Python writes a group as \1, where Java writes $1. */
    private static String regexReplace(@Nullable Object value, List<Object> arguments) {
        String replacement = arguments.size() > 1 ? String.valueOf(arguments.get(1)) : "";
        return String.valueOf(value)
                .replaceAll(query(arguments), replacement.replace("$", "\\$").replaceAll("\\\\([0-9])", "\\$$1"));
    }

    private static String query(List<Object> arguments) {
        return arguments.isEmpty() ? "" : String.valueOf(arguments.get(0));
    }
}
