package dev.lightloom.simulation;

import dev.lightloom.support.UsageException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the values of a flag that takes {@code 5}, {@code 3,5,10}, {@code 2..8} or {@code 2..8:0.5}. */
public final class Sweep {
    private static final int MOST_VALUES = 1000;
    private static final String NUMBER = "([0-9]{1,9}(?:\\.[0-9]{1,9})?|\\.[0-9]{1,9})";
    private static final Pattern ITEM = Pattern.compile(NUMBER + "(?:\\.\\." + NUMBER + "(?::" + NUMBER + ")?)?");

    private Sweep() {}

    public static List<Double> numbers(String flag, List<String> items) {
        return items.stream()
                .flatMap(item -> expand(flag, item.strip()))
                .map(BigDecimal::doubleValue)
                .toList();
    }

    public static List<Integer> wholeNumbers(String flag, List<String> items) {
        List<Double> numbers = numbers(flag, items);
        if (numbers.stream().anyMatch(number -> number != Math.rint(number))) {
            throw new UsageException(flag + " takes whole numbers");
        }
        return numbers.stream().map(Double::intValue).toList();
    }

    private static Stream<BigDecimal> expand(String flag, String item) {
        Matcher parts = ITEM.matcher(item);
        if (!parts.matches()) {
            throw new UsageException(
                    flag + " '" + item + "' is neither a positive number nor a range such as 2..8 or 2..8:0.5");
        }
        BigDecimal first = new BigDecimal(parts.group(1));
        BigDecimal last = parts.group(2) == null ? first : new BigDecimal(parts.group(2));
        BigDecimal step = parts.group(3) == null ? BigDecimal.ONE : new BigDecimal(parts.group(3));
        List<BigDecimal> values = Stream.iterate(first, value -> value.compareTo(last) <= 0, step::add)
                .limit(MOST_VALUES + 1)
                .toList();
        if (values.isEmpty() || values.size() > MOST_VALUES) {
            throw new UsageException(flag + " '" + item + "' must rise from its first value to its last in at most "
                    + MOST_VALUES + " steps");
        }
        return values.stream();
    }
}
