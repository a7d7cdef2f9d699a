package dev.lightloom.render.template.jinja.value;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Python's ideas of white space, lines and length, which are not Java's. */
public final class Text {
    public static final String WHITESPACE =
            " \t\n\u000b\f\r\u001c\u001d\u001e\u001f\u0085\u00a0\u1680\u2000\u2001\u2002"
                    + "\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000";

    private static final Pattern LINE_BREAK = Pattern.compile("\\R|[\\x1c-\\x1e]");

    private Text() {}

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    /** The first characters, or all if there are fewer. */
    public static String start(String text, int count) {
        return text.substring(0, text.offsetByCodePoints(0, Math.min(count, length(text))));
    }

    public static List<String> lines(String text) {
        List<String> lines = List.of(LINE_BREAK.split(text, -1));
        return lines.get(lines.size() - 1).isEmpty() ? lines.subList(0, lines.size() - 1) : lines;
    }

    public static List<String> words(String text) {
        return List.of(StringUtils.split(text, WHITESPACE));
    }
}
