package dev.lightloom.inventory.yaml;

import java.util.Locale;
import java.util.regex.Pattern;

/** Writes text as a YAML scalar that any YAML reader takes as that same text. */
public final class Quoting {
    private static final Pattern PLAIN = Pattern.compile("[-+.]?\\w[\\w./+-]*|~");
    private static final Pattern WORDS =
            Pattern.compile("[A-Za-z][\\w ./-]*(?<! )|[0-9]+[Gg][\\w-]*|[0-9]+(\\.[0-9]+){3}(/[0-9]+)?");
    private static final Pattern RESERVED = Pattern.compile("(?i)y|n|yes|no|on|off|true|false|null");

    private Quoting() {}

    /** Whether the text survives without quotes, if perhaps as a number or a truth value. */
    public static boolean canBePlain(String text) {
        return PLAIN.matcher(text).matches();
    }

    /** Quotes the text only if it needs it. */
    public static String scalar(String text) {
        return WORDS.matcher(text).matches() && !RESERVED.matcher(text).matches() ? text : quoted(text);
    }

    public static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c == '\n') {
                out.append("\\n");
            } else if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || c == 0xFEFF || c >= 0xFFFE) {
                out.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }
}
