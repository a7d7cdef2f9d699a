package dev.lightloom.render.template.jinja.value;

import java.math.BigInteger;
import java.util.regex.Pattern;

/** A key of the variables that is spelt as a whole number. Whether it stood in quotes is not known, so it is its text too. */
public final class NumberKey extends BigInteger {
    private static final Pattern SPELLING = Pattern.compile("0|-?[1-9][0-9]{0,17}");

    private NumberKey(String digits) {
        super(digits);
    }

    /** The key as a number if it is spelt as one, and else as it is. */
    static Object of(String key) {
        return SPELLING.matcher(key).matches() ? new NumberKey(key) : key;
    }
}
