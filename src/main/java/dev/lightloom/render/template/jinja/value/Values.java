package dev.lightloom.render.template.jinja.value;

import dev.lightloom.inventory.diagnostic.Wording;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a value is worth as a condition, a number, a text or a collection. */
public final class Values {
    private static final long MAX_CHARACTERS = 100_000_000;
    private static final long MAX_ITEMS = 1_000_000;

    private Values() {}

    /** A copy of a device's variable, which a template may change freely. */
    public static Object ofVariable(Object json) {
        return copy(json, NumberKey::of, NumberText::of);
    }

    public static Object ofJson(@Nullable Object json) {
        return copy(json, key -> key, text -> text);
    }

    private static Object copy(@Nullable Object json, Function<String, Object> keys, Function<String, Object> texts) {
        if (json instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((key, value) -> copy.put(keys.apply(String.valueOf(key)), copy(value, keys, texts)));
            return copy;
        }
        if (json instanceof List<?> list) {
            return newList(list.stream().map(item -> copy(item, keys, texts)));
        }
        if (json instanceof String text) {
            return texts.apply(text);
        }
        if (json instanceof BigDecimal || json instanceof Double) {
            return finite(((Number) json).doubleValue());
        }
        if (json instanceof Integer || json instanceof Long) {
            return of(((Number) json).longValue());
        }
        return json == null ? None.NONE : json;
    }

    public static BigInteger of(long number) {
        return BigInteger.valueOf(number);
    }

    public static List<Object> newList(Stream<?> items) {
        return items.collect(Collectors.toCollection(ArrayList::new));
    }

    public static Object defined(Object value) {
        if (value instanceof Undefined undefined && !undefined.blank()) {
            throw undefined.mistake();
        }
        return value;
    }

    public static boolean truth(Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        if (isNumber(value)) {
            return exact(value).signum() != 0;
        }
        return isIterable(value) ? !items(value).isEmpty() : value != None.NONE;
    }

    /** As in Python, true and false are 1 and 0. */
    public static boolean isWhole(Object value) {
        return value instanceof BigInteger || value instanceof Boolean;
    }

    public static boolean isNumber(Object value) {
        return isWhole(value) || value instanceof Double || value instanceof NumberText;
    }

    public static boolean isSequence(Object value) {
        return value instanceof List || value instanceof Tuple || (value instanceof View view && view.isRange());
    }

    public static boolean isIterable(Object value) {
        return isSequence(defined(value))
                || value instanceof CharSequence
                || value instanceof Map
                || value instanceof View
                || value instanceof Undefined;
    }

    /** Whether Python would take it for a key. */
    public static boolean isHashable(Object value) {
        return !(value instanceof List
                || value instanceof Map
                || (value instanceof View view && view.source().matches("keys|items")));
    }

    public static BigInteger whole(Object value) {
        if (value instanceof Boolean flag) {
            return of(flag ? 1 : 0);
        }
        if (value instanceof BigInteger number) {
            return number;
        }
        throw expected("a whole number", value, "; add '| int'");
    }

    public static int small(Object value) {
        BigInteger number = whole(value);
        if (number.bitLength() >= Integer.SIZE - 1) {
            throw new Mistake(number + " is too large for a count or an index");
        }
        return number.intValue();
    }

    public static double real(Object value) {
        if (!isNumber(value)) {
            throw expected("a number", value, "; add '| int' or '| float'");
        }
        if (value instanceof NumberText number) {
            return Double.parseDouble(number.text());
        }
        return value instanceof Double number ? number : finite(whole(value).doubleValue());
    }

    public static BigDecimal exact(Object value) {
        return isWhole(value) ? new BigDecimal(whole(value)) : new BigDecimal(real(value));
    }

    public static double finite(double number) {
        if (!Double.isFinite(number)) {
            throw new Mistake("the result is not a finite real number");
        }
        return number;
    }

    public static String text(Object value) {
        if (value instanceof CharSequence || value instanceof NumberKey) {
            return value.toString();
        }
        throw expected("text", value, "; add '| string'");
    }

    @SuppressWarnings("unchecked") // Every mapping is made in this form.
    public static Map<Object, Object> mapping(Object value) {
        if (value instanceof Map) {
            return (Map<Object, Object>) value;
        }
        throw expected("a mapping", value, "");
    }

    /** What a loop would visit. For a list it is the list itself. */
    @SuppressWarnings("unchecked") // Every list is made in this form.
    public static List<Object> items(Object value) {
        if (value instanceof List) {
            return (List<Object>) value;
        }
        if (value instanceof Tuple tuple) {
            return tuple.items();
        }
        if (value instanceof View view) {
            return view.items();
        }
        if (value instanceof Map) {
            return View.of("keys", mapping(value), key -> key).items();
        }
        if (value instanceof CharSequence text) {
            return newList(text.codePoints().mapToObj(Character::toString));
        }
        if (value.equals(Undefined.BLANK)) {
            return List.of();
        }
        throw expected("a list", value, "");
    }

    public static List<Object> pairs(Object mapping) {
        return newList(mapping(mapping).entrySet().stream().map(entry -> Tuple.pair(entry.getKey(), entry.getValue())));
    }

    /** The items of a value that must have exactly so many. */
    public static List<Object> unpack(Object value, int count) {
        List<Object> items = items(value);
        if (items.size() != count) {
            throw new Mistake("cannot unpack " + describe(value) + " into " + count
                    + " names; for a mapping's pairs write '.items()'");
        }
        return items;
    }

    public static void limitCharacters(long count) {
        if (count > MAX_CHARACTERS) {
            throw new Mistake("a text may have " + MAX_CHARACTERS + " characters at most");
        }
    }

    public static void limitItems(long count) {
        if (count > MAX_ITEMS) {
            throw new Mistake("a list may have " + MAX_ITEMS + " items at most");
        }
    }

    public static Mistake expected(String wanted, Object value, String advice) {
        return new Mistake("expected " + wanted + " but found " + describe(value) + advice);
    }

    /** How a message names a value. An undefined one is the real mistake, and is thrown as such. */
    public static String describe(Object value) {
        if (value instanceof Undefined undefined) {
            throw undefined.mistake();
        }
        if (value instanceof CharSequence) {
            return "the text " + Wording.quote(value.toString());
        }
        if (isNumber(value) || value == None.NONE) {
            return Printing.str(value);
        }
        if (value instanceof View view) {
            return "the result of " + view.source() + "()";
        }
        if (isIterable(value)) {
            return value instanceof Map ? "a mapping" : value instanceof Tuple ? "a tuple" : "a list";
        }
        return value instanceof Attributes ? "an object of Jinja's own" : "a macro or function that is not called";
    }
}
