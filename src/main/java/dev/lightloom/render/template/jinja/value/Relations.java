package dev.lightloom.render.template.jinja.value;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Python's equality, order and membership. */
public final class Relations {
    private Relations() {}

    public static boolean holds(Object left, String operator, Object right) {
        return switch (operator) {
            case "==" -> equal(left, right);
            case "!=" -> !equal(left, right);
            case "<" -> order(left, right) < 0;
            case "<=" -> order(left, right) <= 0;
            case ">" -> order(left, right) > 0;
            case ">=" -> order(left, right) >= 0;
            case "in" -> contains(right, left);
            case "not in" -> !contains(right, left);
            default -> throw new IllegalArgumentException(operator);
        };
    }

    public static boolean equal(Object left, Object right) {
        Values.defined(left);
        Values.defined(right);
        if (Values.isNumber(left) && Values.isNumber(right)) {
            return order(left, right) == 0;
        }
        if (isText(left) && isText(right)) {
            return left.toString().equals(right.toString());
        }
        if (left instanceof View view && right instanceof View) {
            throw view.mistake();
        }
        if (areAlikeSequences(left, right)) {
            List<Object> first = Values.items(left);
            List<Object> second = Values.items(right);
            return first.size() == second.size() && commonStart(first, second) == first.size();
        }
        if (left instanceof Map<?, ?> first && right instanceof Map<?, ?> second) {
            return first.size() == second.size()
                    && first.entrySet().stream()
                            .allMatch(entry -> get(second, entry.getKey())
                                    .filter(other -> equal(entry.getValue(), other))
                                    .isPresent());
        }
        return left.equals(right);
    }

    public static int order(Object left, Object right) {
        if (Values.isNumber(left) && Values.isNumber(right)) {
            return Values.exact(left).compareTo(Values.exact(right));
        }
        if (isText(left) && isText(right) && (left instanceof NumberKey || right instanceof NumberKey)) {
            return orderKeys(NumberKey.of(left.toString()), NumberKey.of(right.toString()));
        }
        if (isText(left) && isText(right)) {
            return Arrays.compare(
                    left.toString().codePoints().toArray(),
                    right.toString().codePoints().toArray());
        }
        if (!areAlikeSequences(left, right)) {
            throw new Mistake("cannot order " + Values.describe(left) + " and " + Values.describe(right)
                    + "; convert one with '| int' or '| string'");
        }
        List<Object> first = Values.items(left);
        List<Object> second = Values.items(right);
        int common = commonStart(first, second);
        return common < Math.min(first.size(), second.size())
                ? order(first.get(common), second.get(common))
                : Integer.compare(first.size(), second.size());
    }

    /** Numbers come before other keys, as in the variables themselves. */
    private static int orderKeys(Object left, Object right) {
        return left instanceof String ? 1 : right instanceof String ? -1 : order(left, right);
    }

    public static boolean contains(Object container, Object item) {
        if (container instanceof CharSequence) {
            return container.toString().contains(Values.text(item));
        }
        if (container instanceof View view && view.source().equals("keys")) {
            requireKey(item);
        }
        return container instanceof Map<?, ?> map
                ? get(map, item).isPresent()
                : Values.items(container).stream().anyMatch(each -> equal(each, item));
    }

    public static Optional<Object> get(Map<?, ?> map, Object key) {
        return Optional.ofNullable(map.get(keyIn(map, key)));
    }

    public static void put(Map<Object, Object> map, Object key, Object value) {
        map.put(keyIn(map, key), value);
    }

    /** The key as the mapping holds it. Python takes 1, 1.0 and true for one key, and Java does not. */
    public static Object keyIn(Map<?, ?> map, Object key) {
        requireKey(key);
        if (!map.containsKey(key)) {
            for (Object held : map.keySet()) {
                if (equal(held, key)) {
                    return held;
                }
            }
        }
        return key;
    }

    private static void requireKey(Object key) {
        if (!Values.isHashable(Values.defined(key))) {
            throw new Mistake(Values.describe(key) + " cannot be a key");
        }
    }

    static boolean isText(Object value) {
        return value instanceof CharSequence || value instanceof NumberKey;
    }

    static boolean areAlikeSequences(Object left, Object right) {
        return (left instanceof List && right instanceof List) || (left instanceof Tuple && right instanceof Tuple);
    }

    private static int commonStart(List<Object> first, List<Object> second) {
        int count = 0;
        while (count < Math.min(first.size(), second.size()) && equal(first.get(count), second.get(count))) {
            count++;
        }
        return count;
    }
}
