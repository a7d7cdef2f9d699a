package dev.lightloom.render.template.jinja.library;

import dev.lightloom.inventory.diagnostic.Wording;
import dev.lightloom.render.template.jinja.value.Mistake;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.apache.commons.lang3.StringUtils;

/** A regular expression in Python's syntax, run by Java's engine. What the two read differently is translated or refused. */
final class Regex {
    private static final Pattern TOKEN = Pattern.compile(
            "(?s)\\\\.|\\[\\^?]?(?:\\\\.|[^]\\\\])*+]|\\(\\?P<\\w+>|\\(\\?P=\\w+\\)|\\(\\?(?:<?[=!]|[:>]|[ims]+[):])?|\\{\\d*,\\d*}|\\{\\d+}|.");
    private static final Pattern IN_CLASS = Pattern.compile("(?s)\\\\.|[\\[&]");
    private static final Pattern REFERENCE = Pattern.compile("(?s)\\\\(?:g<(\\w+)>|([1-9]\\d?)(?!\\d)|(.?))");

    private final Map<String, Integer> groups = new HashMap<>();
    private final Pattern pattern;
    private int groupCount;

    Regex(String source, boolean ignoreCase, boolean multiline) {
        boolean lines = multiline || source.matches("(?s)\\(\\?[is]*m[is]*\\).*");
        String translated =
                TOKEN.matcher(source).replaceAll(token -> Matcher.quoteReplacement(translate(token.group(), lines)));
        try {
            pattern = Pattern.compile(
                    translated,
                    Pattern.UNIX_LINES
                            | Pattern.UNICODE_CHARACTER_CLASS
                            | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0)
                            | (multiline ? Pattern.MULTILINE : 0));
        } catch (PatternSyntaxException e) {
            throw new Mistake("cannot read the pattern " + Wording.quote(source) + ": " + e.getDescription());
        }
    }

    private String translate(String token, boolean multiline) {
        if (token.equals("(") || token.startsWith("(?P<")) {
            groups.put(StringUtils.strip(StringUtils.substringAfter(token, "<"), ">"), ++groupCount);
            return "(";
        }
        if (token.startsWith("(?P=")) {
            return "(?:\\" + group(token.substring("(?P=".length(), token.length() - 1)) + ")";
        }
        if (token.startsWith("[") && token.length() > 1) {
            return "["
                    + IN_CLASS.matcher(token.substring(1))
                            .replaceAll(part -> Matcher.quoteReplacement(
                                    part.group().length() == 1 ? "\\" + part.group() : escape(part.group())));
        }
        return switch (token) {
            case "(?" ->
                throw new Mistake(
                        "the pattern has a group that is not offered; use (?P<name>...), (?:...), a lookaround, (?i), (?m) or (?s)");
            case "{" -> "\\{";
            // Java's does not match at the very end of the text.
            case "^" -> multiline ? "(?:\\A|(?<=\\n))" : "^";
            default -> token.startsWith("\\") ? escape(token) : token.replace("{,", "{0,");
        };
    }

    private static String escape(String token) {
        if (token.matches("\\\\[0A-Za-z&&[^AbBdDsSwWZafnrtuxv]]")) {
            throw new Mistake("'" + token + "' is not offered in a pattern; write the characters out");
        }
        return token.equals("\\Z") ? "\\z" : token.equals("\\v") ? "\\x0b" : token;
    }

    Matcher matcher(String text) {
        return pattern.matcher(text);
    }

    /** After an empty match Python tries for a longer one at the same place, where Java moves on. */
    List<MatchResult> matches(String text) {
        Matcher any = matcher(text);
        Matcher longer = Pattern.compile("(?:" + pattern.pattern() + ")(?!\\G)", pattern.flags())
                .matcher(text);
        List<MatchResult> matches = new ArrayList<>();
        int from = 0;
        while (from <= text.length() && any.find(from)) {
            matches.add(any.toMatchResult());
            from = any.end();
            if (any.start() == from) {
                if (longer.find(from) && longer.start() == from) {
                    matches.add(longer.toMatchResult());
                    from = longer.end();
                } else {
                    from += from < text.length() ? Character.charCount(text.codePointAt(from)) : 1;
                }
            }
        }
        return matches;
    }

    String replace(String text, String replacement) {
        // A faulty replacement is an error even where nothing matches.
        expand(replacement, group -> "");
        StringBuilder result = new StringBuilder();
        int from = 0;
        for (MatchResult match : matches(text)) {
            result.append(text, from, match.start())
                    .append(expand(replacement, group -> Objects.toString(match.group(group), "")));
            from = match.end();
        }
        return result.append(text, from, text.length()).toString();
    }

    private String expand(String replacement, IntFunction<String> captured) {
        return REFERENCE.matcher(replacement).replaceAll(part -> Matcher.quoteReplacement(meaning(part, captured)));
    }

    private String meaning(MatchResult reference, IntFunction<String> captured) {
        String character = reference.group(3);
        if (character == null) {
            return captured.apply(referredTo(reference.group()));
        }
        if (character.matches("[\\\\nrt]")) {
            return reference.group().translateEscapes();
        }
        if (character.matches("\\p{Alnum}?")) {
            throw new Mistake("cannot read '" + reference.group() + "' in the replacement; write a group as \\\\g<1>");
        }
        return reference.group();
    }

    int referredTo(String reference) {
        Matcher parts = REFERENCE.matcher(reference);
        if (!parts.matches() || parts.group(3) != null) {
            throw new Mistake("write a group as '\\\\1' or '\\\\g<name>'");
        }
        return group(Objects.requireNonNullElse(parts.group(1), parts.group(2)));
    }

    private int group(String nameOrNumber) {
        int number = nameOrNumber.matches("\\d{1,3}")
                ? Integer.parseInt(nameOrNumber)
                : groups.getOrDefault(nameOrNumber, -1);
        if (number < 0 || number > groupCount) {
            throw new Mistake("the pattern has no group '" + nameOrNumber + "'");
        }
        return number;
    }
}
