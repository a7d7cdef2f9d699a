package dev.lightloom.render.template.jinja.value;

import org.apache.commons.lang3.StringUtils;

/** Text that has been escaped for XML, and is not escaped again. */
public record Markup(String text) implements TextValue {
    public static Markup escape(Object value) {
        return value instanceof Markup markup
                ? markup
                : new Markup(StringUtils.replaceEach(
                        Printing.str(value),
                        new String[] {"&", "<", ">", "'", "\""},
                        new String[] {"&amp;", "&lt;", "&gt;", "&#39;", "&#34;"}));
    }

    /** Text that was derived from a value, and counts as escaped if that does. */
    public static Object like(Object original, String text) {
        return original instanceof Markup ? new Markup(text) : text;
    }

    @Override
    public String toString() {
        return text;
    }
}
