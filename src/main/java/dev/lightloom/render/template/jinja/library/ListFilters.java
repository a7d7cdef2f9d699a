package dev.lightloom.render.template.jinja.library;

import dev.lightloom.render.template.jinja.value.Arguments;
import dev.lightloom.render.template.jinja.value.Arithmetic;
import dev.lightloom.render.template.jinja.value.Markup;
import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.None;
import dev.lightloom.render.template.jinja.value.Printing;
import dev.lightloom.render.template.jinja.value.Relations;
import dev.lightloom.render.template.jinja.value.Tuple;
import dev.lightloom.render.template.jinja.value.Undefined;
import dev.lightloom.render.template.jinja.value.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Filters that pick from, order and regroup lists. As under Ansible, they give lists and never generators. */
final class ListFilters {
    private ListFilters() {}

    static void addTo(Library filters) {
        filters.add("list", call -> new ArrayList<>(call.items()));
        filters.add("length count", call -> Values.of(call.items().size()));
        filters.add("first", call -> found(call.items().stream().findFirst(), "first"));
        filters.add(
                "last",
                call -> found(
                        Members.item(call.value() instanceof Markup ? call.value() : call.items(), Values.of(-1)),
                        "last"));
        filters.add(
                "min(case_sensitive=false, attribute=none)",
                call -> found(call.items().stream().min(byKey(call)), "min"));
        filters.add(
                "max(case_sensitive=false, attribute=none)",
                call -> found(call.items().stream().max(byKey(call)), "max"));
        filters.add(
                "reverse",
                call -> call.value() instanceof CharSequence
                        ? Markup.like(call.value(), StringUtils.reverse(call.text()))
                        : reversed(call.items()));
        filters.add(
                "join(d='', attribute=none)",
                call -> attributes(call).map(Printing::str).collect(Collectors.joining(Printing.str(call.get("d")))));
        filters.add("sum(attribute=none, start=0)", ListFilters::sum);
        filters.add("sort(reverse=false, case_sensitive=false, attribute=none)", ListFilters::sort);
        filters.add(
                "unique(case_sensitive=false, attribute=none)",
                call -> distinct(call.items().stream(), item -> key(call, item, call.get("attribute"))));
        filters.add("groupby(attribute, default=none, case_sensitive=false)", ListFilters::groups);
        filters.add("map(*args, **kwargs)", ListFilters::map);
        filters.add("select(*args, **kwargs)", call -> select(call, None.NONE, call.rest(), true));
        filters.add("reject(*args, **kwargs)", call -> select(call, None.NONE, call.rest(), false));
        filters.add("selectattr(*args, **kwargs)", call -> selectByAttribute(call, true));
        filters.add("rejectattr(*args, **kwargs)", call -> selectByAttribute(call, false));
        filters.add("batch(linecount, fill_with=none)", ListFilters::batches);
        filters.add("slice(slices, fill_with=none)", ListFilters::columns);
        filters.add(
                "flatten(levels=none, skip_nulls=true)",
                call -> Values.newList(
                        flat(call, call.items(), call.has("levels") ? call.number("levels") : Integer.MAX_VALUE)));
        filters.add("zip(*args)", ListFilters::zip);
        filters.add("union(b)", call -> distinct(both(call), UnaryOperator.identity()));
        filters.add("intersect(b)", call -> compared(call, true));
        filters.add("difference(b)", call -> compared(call, false));
        filters.add(
                "symmetric_difference(b)",
                call -> distinct(
                        both(call)
                                .filter(item -> Relations.contains(call.value(), item)
                                        != Relations.contains(call.get("b"), item)),
                        UnaryOperator.identity()));
    }

    static List<Object> reversed(List<?> items) {
        List<Object> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }

    static Object folded(Object value) {
        return value instanceof CharSequence && !Values.isNumber(value)
                ? value.toString().toLowerCase(Locale.ROOT)
                : value;
    }

    /** A stable sort, in either direction. */
    static List<Object> sorted(Call call, List<Object> items, Function<Object, Object> key) {
        if (!Values.isWhole(call.get("reverse"))) {
            throw new Mistake("'reverse' must be true or false; name other arguments, as in attribute='name'");
        }
        Comparator<Object> order = Comparator.comparing(key, Relations::order);
        return Values.newList(items.stream().sorted(call.flag("reverse") ? order.reversed() : order));
    }

    static Object key(Call call, Object item, Object attribute) {
        Object key = Members.path(item, attribute, call.parameters().getOrDefault("default", None.NONE));
        return call.flag("case_sensitive") ? key : folded(key);
    }

    private static Comparator<Object> byKey(Call call) {
        return Comparator.comparing(item -> key(call, item, call.get("attribute")), Relations::order);
    }

    private static Object found(Optional<Object> item, String filter) {
        return item.orElseGet(() -> Undefined.named("[] | " + filter));
    }

    private static Stream<Object> attributes(Call call) {
        return call.items().stream().map(item -> Members.path(item, call.get("attribute"), None.NONE));
    }

    private static Object sum(Call call) {
        if (call.get("start") instanceof CharSequence) {
            throw new Mistake("it cannot add up text; write '| join'");
        }
        return attributes(call).reduce(call.get("start"), (sum, item) -> Arithmetic.apply(sum, "+", item));
    }

    private static Object sort(Call call) {
        List<?> attributes = call.get("attribute") instanceof String names
                ? List.of(names.split(",", -1))
                : List.of(call.get("attribute"));
        return sorted(
                call,
                call.items(),
                item -> Values.newList(attributes.stream().map(attribute -> key(call, item, attribute))));
    }

    private static List<Object> distinct(Stream<Object> items, UnaryOperator<Object> key) {
        List<Object> all = items.toList();
        // Ansible falls back on plain equality when an item cannot be hashed.
        boolean hashable = all.stream().map(key).allMatch(Values::isHashable);
        List<Object> seen = new ArrayList<>();
        List<Object> kept = new ArrayList<>();
        for (Object item : all) {
            Object mark = Values.defined(hashable ? key.apply(item) : item);
            if (!Relations.contains(seen, mark)) {
                seen.add(mark);
                kept.add(item);
            }
        }
        return kept;
    }

    private static Object groups(Call call) {
        SortedMap<Object, List<Object>> groups =
                new TreeMap<>((left, right) -> Relations.equal(left, right) ? 0 : Relations.order(left, right));
        call.items()
                .forEach(
                        item -> groups.computeIfAbsent(key(call, item, call.get("attribute")), key -> new ArrayList<>())
                                .add(item));
        return Values.newList(groups.values().stream()
                .map(group -> new Tuple(
                        List.of(Members.path(group.get(0), call.get("attribute"), call.get("default")), group),
                        List.of("grouper", "list"))));
    }

    private static Object map(Call call) {
        if (!call.rest().positional().isEmpty()) {
            return Values.newList(given(call).map(item -> delegate(Library.FILTERS, call.rest(), item)));
        }
        Call lookup = Call.bind("attribute, default=none", call.value(), call.rest());
        return Values.newList(
                given(call).map(item -> Members.path(item, lookup.get("attribute"), lookup.get("default"))));
    }

    private static Object selectByAttribute(Call call, boolean wanted) {
        if (call.rest().positional().isEmpty()) {
            throw new Mistake("it takes an attribute first, as in ('speed', 'gt', 100)");
        }
        return select(call, call.rest().positional().get(0), call.rest().afterFirst(), wanted);
    }

    private static Object select(Call call, Object attribute, Arguments test, boolean wanted) {
        return Values.newList(given(call).filter(item -> {
            Object value = Members.path(item, attribute, None.NONE);
            return wanted == Values.truth(test.positional().isEmpty() ? value : delegate(Library.TESTS, test, value));
        }));
    }

    /** Mapping and selecting take whatever is false for an empty list. */
    private static Stream<Object> given(Call call) {
        return Values.truth(call.value()) ? call.items().stream() : Stream.empty();
    }

    /** Calls the filter or test that the first argument names, with the other arguments. */
    private static Object delegate(Library library, Arguments words, Object item) {
        return library.call(Values.text(words.positional().get(0)), item, words.afterFirst());
    }

    private static Object batches(Call call) {
        List<Object> items = call.items();
        int size = call.positive("linecount");
        return Values.newList(IntStream.iterate(0, from -> from < items.size(), from -> from + size)
                .mapToObj(from -> filled(call, items.subList(from, Math.min(items.size(), from + size)), size)));
    }

    private static Object columns(Call call) {
        List<Object> items = call.items();
        int count = call.positive("slices");
        Values.limitItems(count);
        int size = items.size() / count;
        int longer = items.size() % count;
        return Values.newList(IntStream.range(0, count)
                .mapToObj(i -> filled(
                        call,
                        items.subList(i * size + Math.min(i, longer), (i + 1) * size + Math.min(i + 1, longer)),
                        size + 1)));
    }

    private static List<Object> filled(Call call, List<Object> items, int size) {
        List<Object> row = new ArrayList<>(items);
        if (call.has("fill_with")) {
            Values.limitItems(size);
            row.addAll(Collections.nCopies(size - row.size(), call.get("fill_with")));
        }
        return row;
    }

    private static Stream<Object> flat(Call call, List<Object> items, int levels) {
        return items.stream()
                .filter(item -> !call.flag("skip_nulls")
                        || Values.isSequence(item)
                        || !Relations.contains(List.of(None.NONE, "None", "null"), item))
                .flatMap(item -> levels > 0 && Values.isSequence(item)
                        ? flat(call, Values.items(item), levels - 1)
                        : Stream.of(item));
    }

    private static Object zip(Call call) {
        List<List<Object>> lists = Stream.concat(Stream.of(call.value()), call.rest().positional().stream())
                .map(Values::items)
                .toList();
        return Values.newList(IntStream.range(
                        0, lists.stream().mapToInt(List::size).min().orElseThrow())
                .mapToObj(i -> new Tuple(Values.newList(lists.stream().map(list -> list.get(i))))));
    }

    private static Stream<Object> both(Call call) {
        if (!(call.value() instanceof List && call.get("b") instanceof List)) {
            throw new Mistake("it needs two lists; add '| list'");
        }
        return Stream.concat(call.items().stream(), Values.items(call.get("b")).stream());
    }

    private static Object compared(Call call, boolean common) {
        // Between two tuples or ranges Ansible gives a set, whose order is chance.
        if (call.get("b") instanceof CharSequence
                || (Values.isHashable(call.value()) && Values.isHashable(call.get("b")))) {
            throw new Mistake("it needs a list; add '| list'");
        }
        return distinct(
                call.items().stream().filter(item -> Relations.contains(call.get("b"), item) == common),
                UnaryOperator.identity());
    }
}
