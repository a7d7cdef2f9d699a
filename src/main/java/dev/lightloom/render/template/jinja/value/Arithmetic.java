package dev.lightloom.render.template.jinja.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.util.FastMath;

/** Python's {@code + - * / // % **}, on numbers, text and lists. */
public final class Arithmetic {
    private static final int MAX_BITS = 10_000;

    private Arithmetic() {}

    public static Object apply(Object left, String operator, Object right) {
        if (Values.isNumber(left) && Values.isNumber(right)) {
            return onNumbers(left, operator, right);
        }
        if (operator.equals("%") && left instanceof String pattern) {
            return Formatting.percent(pattern, right);
        }
        if (operator.equals("*") && (Values.isWhole(left) || Values.isWhole(right))) {
            return Values.isWhole(left) ? repeat(right, Values.small(left)) : repeat(left, Values.small(right));
        }
        if (operator.equals("+") && Relations.isText(left) && Relations.isText(right)) {
            return join(left, right);
        }
        if (operator.equals("+") && Relations.areAlikeSequences(left, right)) {
            List<Object> both = new ArrayList<>(Values.items(left));
            both.addAll(Values.items(right));
            Values.limitItems(both.size());
            return left instanceof Tuple ? new Tuple(both) : both;
        }
        throw new Mistake("cannot apply '" + operator + "' to " + Values.describe(left) + " and "
                + Values.describe(right) + "; join text with '~', or convert with '| int', '| float' or '| list'");
    }

    private static Object onNumbers(Object left, String operator, Object right) {
        if (Set.of("/", "//", "%").contains(operator) && !Values.truth(right)) {
            throw new Mistake("division by zero");
        }
        return Values.isWhole(left) && Values.isWhole(right)
                ? onWholes(Values.whole(left), operator, Values.whole(right))
                : Values.finite(onReals(Values.real(left), operator, Values.real(right)));
    }

    /** One text after the other. If one of them is escaped, both are. */
    public static Object join(Object left, Object right) {
        if (left instanceof Markup || right instanceof Markup) {
            return new Markup(Markup.escape(left).text() + Markup.escape(right).text());
        }
        String first = Printing.str(left);
        String second = Printing.str(right);
        Values.limitCharacters((long) first.length() + second.length());
        return first + second;
    }

    public static Object negate(Object value) {
        return Values.isWhole(value) ? Values.whole(value).negate() : (Object) (-Values.real(value));
    }

    private static Object repeat(Object value, int times) {
        int count = Math.max(0, times);
        if (value instanceof CharSequence text) {
            Values.limitCharacters((long) text.length() * count);
            return Markup.like(value, text.toString().repeat(count));
        }
        if (value instanceof View view) {
            throw view.mistake();
        }
        if (!Values.isSequence(value)) {
            throw Values.expected("a number, text or a list beside '*'", value, "");
        }
        Values.limitItems((long) Values.items(value).size() * count);
        List<Object> all = Values.newList(
                Collections.nCopies(count, Values.items(value)).stream().flatMap(List::stream));
        return value instanceof Tuple ? new Tuple(all) : all;
    }

    private static Object onWholes(BigInteger left, String operator, BigInteger right) {
        return switch (operator) {
            case "+" -> left.add(right);
            case "-" -> left.subtract(right);
            case "*" -> left.multiply(right);
            case "/" ->
                left.signum() == 0
                        ? 0.0 / right.signum()
                        : Values.finite(new BigDecimal(left)
                                .divide(new BigDecimal(right), MathContext.DECIMAL128)
                                .doubleValue());
            case "//" -> floorDivide(left, right);
            case "%" -> left.subtract(floorDivide(left, right).multiply(right));
            default -> power(left, right);
        };
    }

    private static BigInteger floorDivide(BigInteger left, BigInteger right) {
        return new BigDecimal(left)
                .divide(new BigDecimal(right), 0, RoundingMode.FLOOR)
                .toBigInteger();
    }

    private static Object power(BigInteger base, BigInteger exponent) {
        if (exponent.signum() < 0) {
            return Values.finite(onReals(base.doubleValue(), "**", exponent.doubleValue()));
        }
        if ((long) base.bitLength() * Values.small(exponent) > MAX_BITS) {
            throw new Mistake("the result of '**' is too large");
        }
        return base.pow(exponent.intValue());
    }

    private static double onReals(double left, String operator, double right) {
        return switch (operator) {
            case "+" -> left + right;
            case "-" -> left - right;
            case "*" -> left * right;
            case "/" -> left / right;
            case "//" -> Math.copySign(Math.rint((left - modulo(left, right)) / right), left / right);
            case "%" -> modulo(left, right);
            // Math.pow may differ from one machine to the next.
            default -> FastMath.pow(left, right);
        };
    }

    /** The remainder with the sign of the divisor. */
    private static double modulo(double left, double right) {
        double rest = left % right;
        return Math.copySign(rest != 0 && (rest < 0) != (right < 0) ? rest + right : rest, right);
    }
}
