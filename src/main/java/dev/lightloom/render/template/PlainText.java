package dev.lightloom.render.template;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Makes inventory text safe to stand in a config. */
public final class PlainText {
    private static final Pattern BREAKS =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cs}\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]+");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern NOT_IN_DESCRIPTIONS = Pattern.compile("[^A-Za-z0-9.,:/()+=@_-]+");
    private static final Pattern NOT_IN_NAMES = Pattern.compile("[^A-Za-z0-9_-]+");

    private PlainText() {}

    /** The text with a space for each run of line breaks and other control characters. */
    public static String line(String text) {
        return BREAKS.matcher(text).replaceAll(" ").strip();
    }

    /** The text in ASCII that means nothing to any router's command line, quoted or not. */
    public static String description(String text, int maxLength) {
        return cut(
                        NOT_IN_DESCRIPTIONS
                                .matcher(withoutAccents(text))
                                .replaceAll(" ")
                                .strip(),
                        maxLength)
                .strip();
    }

    /** The text as one word of letters, digits, hyphens and underscores. */
    public static String name(String text, int maxLength) {
        return cut(NOT_IN_NAMES.matcher(withoutAccents(text)).replaceAll("-"), maxLength);
    }

    private static String withoutAccents(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .replace("ß", "ss");
    }

    private static String cut(String text, int maxLength) {
        return text.substring(0, Math.min(text.length(), maxLength));
    }
}
