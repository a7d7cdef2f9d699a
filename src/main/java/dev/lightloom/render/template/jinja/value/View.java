package dev.lightloom.render.template.jinja.value;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What {@code range} or a mapping's {@code keys}, {@code values} or {@code items} gives: fit for loops, but no list. */
public record View(String source, List<Object> items) {
    /** Something of each key. Like Python's, it shows later changes to the values, and fails on a change of size. */
    public static View of(String source, Map<Object, Object> mapping, UnaryOperator<Object> ofKey) {
        List<Object> keys = List.copyOf(mapping.keySet());
        return new View(source, new AbstractList<>() {
            @Override
            public Object get(int index) {
                check(mapping.containsKey(keys.get(index)));
                return ofKey.apply(keys.get(index));
            }

            @Override
            public int size() {
                check(mapping.size() == keys.size());
                return keys.size();
            }
        });
    }

    public boolean isRange() {
        return source.equals("range");
    }

    private static void check(boolean unchanged) {
        if (!unchanged) {
            throw new Mistake("the mapping's keys changed while they were in use; take a copy with '| list'");
        }
    }

    Mistake mistake() {
        return new Mistake("the result of " + source + "() is not a list; add '| list'");
    }
}
