package dev.lightloom.render.template.jinja.library;

import dev.lightloom.render.template.jinja.value.Attributes;
import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.Printing;
import dev.lightloom.render.template.jinja.value.Relations;
import dev.lightloom.render.template.jinja.value.Undefined;
import dev.lightloom.render.template.jinja.value.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Filters that take mappings apart and put them together. */
final class MappingFilters {
    private MappingFilters() {}

    static void addTo(Library filters) {
        filters.add("items", call -> Values.pairs(call.value()));
        filters.add("dictsort(case_sensitive=false, by='key', reverse=false)", MappingFilters::sorted);
        filters.add("dict2items(key_name='key', value_name='value')", MappingFilters::toItems);
        filters.add("items2dict(key_name='key', value_name='value')", MappingFilters::fromItems);
        filters.add("combine(*args, recursive=false)", MappingFilters::combine);
        filters.add("attr(name)", MappingFilters::attribute);
    }

    private static Object sorted(Call call) {
        int side = List.of("key", "value").indexOf(call.text("by"));
        if (side < 0) {
            throw new Mistake("'by' must be key or value");
        }
        return ListFilters.sorted(
                call, Values.pairs(call.value()), pair -> ListFilters.key(call, pair, Values.of(side)));
    }

    private static Object toItems(Call call) {
        return Values.newList(call.mapping().entrySet().stream().map(entry -> {
            Map<Object, Object> item = new LinkedHashMap<>();
            Relations.put(item, call.get("key_name"), entry.getKey());
            Relations.put(item, call.get("value_name"), entry.getValue());
            return item;
        }));
    }

    private static Object fromItems(Call call) {
        if (!Values.isSequence(call.value())) {
            throw Values.expected("a list", call.value(), "");
        }
        Map<Object, Object> result = new LinkedHashMap<>();
        call.items()
                .forEach(item ->
                        Relations.put(result, field(item, call.get("key_name")), field(item, call.get("value_name"))));
        return result;
    }

    private static Object field(Object item, Object name) {
        return Relations.get(Values.mapping(item), name)
                .orElseThrow(() -> new Mistake("an item has no " + Printing.repr(name)));
    }

    private static Object combine(Call call) {
        boolean recursive = call.flag("recursive");
        return Stream.concat(Stream.of(call.value()), call.rest().positional().stream())
                .flatMap(term -> term instanceof List ? Values.items(term).stream() : Stream.of(term))
                .reduce(new LinkedHashMap<>(), (under, over) -> merge(under, over, recursive));
    }

    private static Object merge(Object under, Object over, boolean recursive) {
        if (Relations.equal(under, over)) {
            return new LinkedHashMap<>(Values.mapping(over));
        }
        Map<Object, Object> result = new LinkedHashMap<>(Values.mapping(under));
        Values.mapping(over)
                .forEach((key, value) -> result.merge(
                        Relations.keyIn(result, key),
                        value,
                        (old, given) -> recursive && old instanceof Map && given instanceof Map
                                ? merge(old, given, true)
                                : given));
        return result;
    }

    private static Object attribute(Call call) {
        if (!(call.value() instanceof Attributes object)) {
            throw new Mistake("it does not read keys; write value[name]");
        }
        return object.attribute(call.text("name")).orElseGet(() -> Undefined.named(call.text("name")));
    }
}
