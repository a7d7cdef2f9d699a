package dev.lightloom.render.template.jinja.library;

import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.None;
import dev.lightloom.render.template.jinja.value.Relations;
import dev.lightloom.render.template.jinja.value.Tuple;
import dev.lightloom.render.template.jinja.value.Values;
import dev.lightloom.render.template.jinja.value.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The methods of Python's {@code list} and {@code dict}. */
final class CollectionMethods {
    private CollectionMethods() {}

    static void addTo(Library lists, Library mappings) {
        lists.add("append(item)", call -> change(call, items -> items.add(call.get("item"))));
        lists.add("extend(items)", call -> change(call, items -> items.addAll(Values.items(call.get("items")))));
        lists.add(
                "insert(index, item)",
                call -> change(
                        call,
                        items -> items.add(Math.max(0, Math.min(items.size(), position(call))), call.get("item"))));
        lists.add("remove(item)", call -> change(call, items -> items.remove(indexOf(call))));
        lists.add("clear", call -> change(call, List::clear));
        lists.add("reverse", call -> change(call, Collections::reverse));
        lists.add("sort", call -> change(call, items -> items.sort(Relations::order)));
        lists.add("pop(index=-1)", CollectionMethods::popItem);
        lists.add("index(item)", call -> Values.of(indexOf(call)));
        lists.add(
                "count(item)",
                call -> Values.of(call.items().stream()
                        .filter(item -> Relations.equal(item, call.get("item")))
                        .count()));
        lists.add("copy", call -> new ArrayList<>(call.items()));

        mappings.add("keys", call -> new View("keys", call.items()));
        mappings.add("values", call -> View.of("values", call.mapping(), key -> valueAt(call, key)));
        mappings.add("items", call -> View.of("items", call.mapping(), key -> Tuple.pair(key, valueAt(call, key))));
        mappings.add(
                "get(key, default=none)",
                call -> Relations.get(call.mapping(), call.get("key")).orElse(call.get("default")));
        mappings.add(
                "setdefault(key, default=none)",
                call -> call.mapping()
                        .computeIfAbsent(Relations.keyIn(call.mapping(), call.get("key")), key -> call.get("default")));
        mappings.add("update(*args, **kwargs)", call -> {
            Functions.dict(call).forEach((key, value) -> Relations.put(call.mapping(), key, value));
            return None.NONE;
        });
        mappings.add("pop(key, *args)", CollectionMethods::popKey);
        mappings.add("clear", call -> {
            call.mapping().clear();
            return None.NONE;
        });
        mappings.add("copy", call -> new LinkedHashMap<>(call.mapping()));
    }

    private static Object change(Call call, Consumer<List<Object>> change) {
        change.accept(call.items());
        Values.limitItems(call.items().size());
        return None.NONE;
    }

    private static Object valueAt(Call call, Object key) {
        return Objects.requireNonNull(call.mapping().get(key));
    }

    private static int position(Call call) {
        return call.number("index") + (call.number("index") < 0 ? call.items().size() : 0);
    }

    private static int indexOf(Call call) {
        return IntStream.range(0, call.items().size())
                .filter(i -> Relations.equal(call.items().get(i), call.get("item")))
                .findFirst()
                .orElseThrow(() -> new Mistake(Values.describe(call.get("item")) + " is not in the list"));
    }

    private static Object popItem(Call call) {
        int position = position(call);
        if (position < 0 || position >= call.items().size()) {
            throw new Mistake("the list has no item " + call.number("index"));
        }
        return call.items().remove(position);
    }

    private static Object popKey(Call call) {
        if (call.rest().positional().size() > 1) {
            throw new Mistake("it takes a key and at most one default");
        }
        return Optional.ofNullable(call.mapping().remove(Relations.keyIn(call.mapping(), call.get("key"))))
                .or(() -> call.rest().positional().stream().findFirst())
                .orElseThrow(() -> new Mistake(Values.describe(call.get("key")) + " is not a key"));
    }
}
