package dev.lightloom.render.template.jinja.value;

import java.util.regex.Pattern;

/** A fraction among the variables that stays text to keep its digits, such as 1.0 or 2.50. It is a number in sums. */
public record NumberText(String text) implements TextValue {
    private static final Pattern SPELLING = Pattern.compile("-?(0|[1-9][0-9]{0,17})\\.([0-9]*0|[0-9]{7,})");

    static Object of(String text) {
        return SPELLING.matcher(text).matches() ? new NumberText(text) : text;
    }

    @Override
    public String toString() {
        return text;
    }
}
