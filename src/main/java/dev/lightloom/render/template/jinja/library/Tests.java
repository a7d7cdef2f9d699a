package dev.lightloom.render.template.jinja.library;

import dev.lightloom.render.template.jinja.value.Arithmetic;
import dev.lightloom.render.template.jinja.value.Mistake;
import dev.lightloom.render.template.jinja.value.None;
import dev.lightloom.render.template.jinja.value.Relations;
import dev.lightloom.render.template.jinja.value.Undefined;
import dev.lightloom.render.template.jinja.value.Values;
import dev.lightloom.render.template.jinja.value.View;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** What may follow {@code is}. */
final class Tests {
    private Tests() {}

    static void addTo(Library tests) {
        tests.add("defined", call -> !(call.value() instanceof Undefined));
        tests.add("undefined", call -> call.value() instanceof Undefined);
        tests.add("none", call -> call.value() == None.NONE);
        tests.add("boolean", call -> call.value() instanceof Boolean);
        tests.add("true", call -> call.value().equals(true));
        tests.add("false", call -> call.value().equals(false));
        tests.add("truthy", call -> Values.truth(call.value()));
        tests.add("falsy", call -> !Values.truth(call.value()));
        tests.add("integer", call -> call.value() instanceof BigInteger);
        tests.add("float", call -> Values.isNumber(call.value()) && !Values.isWhole(call.value()));
        tests.add("number", call -> Values.isNumber(call.value()));
        tests.add("string", call -> call.value() instanceof CharSequence);
        tests.add("mapping", call -> call.value() instanceof Map);
        tests.add("iterable", call -> Values.isIterable(call.value()));
        tests.add(
                "sequence",
                call -> Values.isIterable(call.value()) && !(call.value() instanceof View view && !view.isRange()));
        tests.add("lower", call -> TextMethods.isLower(call.str()));
        tests.add("upper", call -> TextMethods.isUpper(call.str()));
        tests.add("even", call -> leaves(call, BigInteger.TWO, 0));
        tests.add("odd", call -> leaves(call, BigInteger.TWO, 1));
        tests.add("divisibleby(num)", call -> leaves(call, call.get("num"), 0));
        tests.add("sameas(other)", Tests::same);
        tests.add("in(seq)", call -> Relations.contains(call.get("seq"), call.value()));
        tests.add("contains(value)", call -> Relations.contains(call.value(), call.get("value")));
        for (String names : List.of("== eq equalto", "!= ne", "< lt lessthan", "<= le", "> gt greaterthan", ">= ge")) {
            String operator = StringUtils.substringBefore(names, " ");
            tests.add(names + "(other)", call -> Relations.holds(call.value(), operator, call.get("other")));
        }
    }

    private static boolean leaves(Call call, Object divisor, int remainder) {
        return Relations.equal(Arithmetic.apply(NumberFilters.number(call), "%", divisor), Values.of(remainder));
    }

    /** Whether two equal values are one object is an accident of Python's memory, except for a few. */
    private static boolean same(Call call) {
        Object other = call.get("other");
        if (other instanceof Boolean
                || other == None.NONE
                || (other instanceof BigInteger number && number.signum() >= 0 && number.bitLength() <= Byte.SIZE)) {
            return other.equals(call.value());
        }
        if (Relations.equal(call.value(), other)) {
            throw new Mistake("it compares only with true, false, none and 0 to 255; write '=='");
        }
        return false;
    }
}
