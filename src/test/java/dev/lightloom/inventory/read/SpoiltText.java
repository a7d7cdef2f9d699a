package dev.lightloom.inventory.read;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Spoils a text as an editor, a merge or a broken transfer might. */
public final class SpoiltText {
    private static final Pattern TOKEN = Pattern.compile("[\\w.-]+");
    private static final List<String> DEBRIS = List.of(
            "",
            " ",
            "\n",
            "\t",
            "\"",
            "'",
            ",",
            ";",
            ":",
            "[",
            "]",
            "{",
            "}",
            "(",
            ")",
            "<",
            "&",
            "*a",
            "&a ",
            "!",
            "#",
            "? ",
            "- ",
            "---\n",
            "<<: ",
            "%",
            "\\",
            "\"\\U99999999\"",
            "\\ud800",
            "&#xD800;",
            "null",
            "~",
            "0",
            "-1",
            "1e999",
            "1e-999",
            "99999999999999999999",
            "NaN",
            "[]",
            "{}",
            "é",
            "\uD83C\uDF0D",
            "\u2028",
            "../");

    private SpoiltText() {}

    public static byte[] to(String original, long seed) {
        Random random = new Random(seed);
        String text = original;
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            text = edited(text, random);
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (bytes.length > 0 && random.nextInt(10) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }

    private static String edited(String text, Random random) {
        int at = random.nextInt(text.length());
        String debris = DEBRIS.get(random.nextInt(DEBRIS.size()));
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        int lineEnd = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
        return switch (random.nextInt(10)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + debris + text.substring(at + random.nextInt(2));
            case 2, 3 -> text.substring(0, lineStart) + text.substring(lineEnd);
            case 4 -> text.substring(0, lineEnd) + text.substring(lineStart);
            case 5, 6 -> withToken(text, random, debris);
            default ->
                withToken(
                        text,
                        random,
                        TOKEN.matcher(text.substring(at))
                                .results()
                                .skip(1)
                                .findFirst()
                                .map(token -> token.group())
                                .orElse(""));
        };
    }

    private static String withToken(String text, Random random, String replacement) {
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        if (tokens.isEmpty()) {
            return text;
        }
        MatchResult token = tokens.get(random.nextInt(tokens.size()));
        return text.substring(0, token.start()) + replacement + text.substring(token.end());
    }
}
