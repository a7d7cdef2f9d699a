package dev.lightloom.support;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers for people, the same way in every locale. */
public final class Figures {
    private Figures() {}

    /** At most three decimals, and no trailing zeros. */
    public static String plain(double value) {
        return rounded(value, 3);
    }

    public static String rounded(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (value == (int) value) {
            return Integer.toString((int) value);
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String gbps(double value) {
        return rounded(value, 2) + " Gb/s";
    }

    public static String percent(double fraction) {
        return rounded(100 * fraction, 1) + "%";
    }

    /** "1 link", "2 links". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String ms(double value) {
        return rounded(value, 2) + " ms";
    }
}
