package dev.lightloom.render.template.jinja.library;

import dev.lightloom.render.template.jinja.value.Arguments;
import dev.lightloom.render.template.jinja.value.Attributes;
import dev.lightloom.render.template.jinja.value.Markup;
import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.None;
import dev.lightloom.render.template.jinja.value.NumberKey;
import dev.lightloom.render.template.jinja.value.NumberText;
import dev.lightloom.render.template.jinja.value.Printing;
import dev.lightloom.render.template.jinja.value.Relations;
import dev.lightloom.render.template.jinja.value.Tuple;
import dev.lightloom.render.template.jinja.value.Undefined;
import dev.lightloom.render.template.jinja.value.Values;
import dev.lightloom.render.template.jinja.value.View;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** What follows a dot or stands in brackets: keys, indexes, slices and methods. Nothing of Java's is reached. */
public final class Members {
    private Members() {}

    /** {@code base.name}, where Jinja2 prefers a method to a key. */
    public static Optional<Object> attribute(Object base, String name) {
        if (base instanceof Map<?, ?> map && map.containsKey(name) && isMethod(base, name)) {
            throw new Mistake("'." + name + "' is a method of every mapping; for the key write ['" + name + "']");
        }
        // Jinja2 gives the parts of a pair no names, but released templates may use these.
        int part = List.of("key", "value").indexOf(name);
        return item(
                base, part >= 0 && base instanceof Tuple pair && pair.items().size() == 2 ? Values.of(part) : name);
    }

    /** {@code base[key]}, where Jinja2 prefers a key to a method. */
    public static Optional<Object> item(Object base, Object key) {
        if (base instanceof Undefined undefined) {
            if (undefined.blank()) {
                throw undefined.mistake();
            }
            return Optional.of(base);
        }
        Optional<Object> found = find(base, Values.defined(key));
        if (found.isEmpty() && key instanceof String name && isMethod(base, name)) {
            throw new Mistake("'" + name + "' is a method; call it as ." + name + "(), or write .get('" + name
                    + "') for a key that may be absent");
        }
        return found;
    }

    private static Optional<Object> find(Object base, Object key) {
        if (base instanceof Map<?, ?> map) {
            return Relations.get(map, key);
        }
        if (base instanceof Attributes object && key instanceof String name) {
            return object.attribute(name);
        }
        if (base instanceof Tuple tuple && tuple.fieldNames().contains(key)) {
            return Optional.of(tuple.items().get(tuple.fieldNames().indexOf(key)));
        }
        if (!Values.isWhole(key)
                || !(base instanceof CharSequence || base instanceof View || Values.isSequence(base))) {
            return Optional.empty();
        }
        List<Object> items = indexed(base);
        int index = Values.small(key) + (Values.small(key) < 0 ? items.size() : 0);
        return index < 0 || index >= items.size()
                ? Optional.empty()
                : Optional.of(items.get(index))
                        .map(item -> base instanceof Markup ? new Markup(item.toString()) : item);
    }

    public static Object slice(Object base, Object start, Object stop, Object stride) {
        List<Object> items = indexed(base);
        int step = stride == None.NONE ? 1 : Values.small(stride);
        if (step == 0) {
            throw new Mistake("the step of a slice cannot be 0");
        }
        int lowest = step > 0 ? 0 : -1;
        int highest = lowest + items.size();
        int from = start == None.NONE ? (step > 0 ? lowest : highest) : bound(start, lowest, items.size());
        int to = stop == None.NONE ? (step > 0 ? highest : lowest) : bound(stop, lowest, items.size());
        List<Object> part = Values.newList(IntStream.iterate(from, i -> step > 0 ? i < to : i > to, i -> i + step)
                .mapToObj(items::get));
        if (base instanceof CharSequence) {
            return Markup.like(base, StringUtils.join(part, ""));
        }
        return base instanceof View view
                ? new View(view.source(), part)
                : base instanceof Tuple ? new Tuple(part) : part;
    }

    private static int bound(Object index, int lowest, int size) {
        int given = Values.small(index);
        return Math.max(lowest, Math.min(lowest + size, given < 0 ? given + size : given));
    }

    private static List<Object> indexed(Object base) {
        if (!(base instanceof CharSequence || Values.isSequence(base))) {
            throw Values.expected("a list or text before '['", base, "; add '| list' or '| string'");
        }
        return Values.items(base);
    }

    /** {@code base.name(arguments)} on text, a list or a mapping. */
    public static Object call(Object base, String name, Arguments arguments) {
        if (base instanceof Tuple && !name.equals("index") && !name.equals("count")) {
            throw new Mistake("a tuple has no method '" + name + "'; add '| list'");
        }
        return methods(base)
                .orElseThrow(() -> new Mistake("there is no method '" + name + "' for " + Values.describe(base)
                        + (base instanceof Markup
                                ? " once it is escaped; call it first"
                                : "; add '| string' or '| list'")))
                .call(name, base, arguments);
    }

    private static boolean isMethod(Object base, String name) {
        return !(base instanceof NumberKey)
                && methods(base)
                        .filter(methods -> methods.names().contains(name))
                        .isPresent();
    }

    private static Optional<Library> methods(Object base) {
        if (base instanceof String || base instanceof NumberKey || base instanceof NumberText) {
            return Optional.of(Library.TEXT_METHODS);
        }
        if (base instanceof List || base instanceof Tuple) {
            return Optional.of(Library.LIST_METHODS);
        }
        return base instanceof Map ? Optional.of(Library.MAPPING_METHODS) : Optional.empty();
    }

    /** What a filter's {@code attribute} names: none for the item itself, an index, or keys with dots between. */
    static Object path(Object item, Object attribute, Object fallback) {
        if (attribute == None.NONE) {
            return item;
        }
        Object value = item;
        List<Object> steps = attribute instanceof String dotted
                ? Values.newList(Stream.of(dotted.split("\\.", -1))
                        .map(step -> step.matches("[0-9]+") ? new BigInteger(step) : step))
                : List.of(attribute);
        for (Object step : steps) {
            value = item(value, step).orElseGet(() -> Undefined.named(Printing.str(attribute)));
            if (value instanceof Undefined && fallback != None.NONE) {
                value = fallback;
            }
        }
        return value;
    }
}
